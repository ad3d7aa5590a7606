% Naive Fibonacci: the answer for 25 lies at the end of a branch of 728,353 resolutions.
fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.
