mod board;
mod programs;
mod search;
