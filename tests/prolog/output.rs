//! Output outlasts backtracking, and is exact after any move.

use queen_layers::Search;

const KEPT: usize = 16 * 1024;
/// Each round is `between`, `write`, `write` and `fail`.
const STEPS_PER_ROUND: u64 = 4;

#[test]
fn the_last_16_kib_are_kept_at_every_step() {
    let mut search = Search::new(&[("query", "between(1,inf,N), write(N), write('é'), fail")]).unwrap();
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..60 {
        let most = rng.choice([10, 4000, 100_000]).unwrap();
        let rounds = rng.u64(..most);
        search.seek(rounds * STEPS_PER_ROUND).unwrap();
        let written: String = (1..=rounds).map(|number| format!("{number}é")).collect();
        let output = search.inspect().unwrap().output;
        assert!(written.ends_with(&output), "after {rounds} rounds");
        // A character is never split.
        assert!(output.len() <= KEPT && output.len() + 1 >= written.len().min(KEPT), "after {rounds} rounds");
    }
}
