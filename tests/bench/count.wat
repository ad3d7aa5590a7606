;; The usual bit-mask count of n queens solutions: the floor that skip-ahead is measured against.
(module
  (func $count (export "count") (param $board i32) (param $columns i32) (param $up i32) (param $down i32) (result i32)
    (local $free i32) (local $queen i32) (local $total i32)
    (if (i32.eq (local.get $columns) (local.get $board)) (then (return (i32.const 1))))
    (local.set $free (i32.and (local.get $board)
      (i32.xor (i32.const -1) (i32.or (local.get $columns) (i32.or (local.get $up) (local.get $down))))))
    (block $done (loop $next
      (br_if $done (i32.eqz (local.get $free)))
      (local.set $queen (i32.and (local.get $free) (i32.sub (i32.const 0) (local.get $free))))
      (local.set $free (i32.xor (local.get $free) (local.get $queen)))
      (local.set $total (i32.add (local.get $total) (call $count
        (local.get $board)
        (i32.or (local.get $columns) (local.get $queen))
        (i32.shr_u (i32.or (local.get $up) (local.get $queen)) (i32.const 1))
        (i32.shl (i32.or (local.get $down) (local.get $queen)) (i32.const 1)))))
      (br $next)))
    (local.get $total)))
