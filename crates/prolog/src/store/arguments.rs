//! Builds the arguments of a goal. Most are variables that have occurred before, so the first few cells are copied
//! from registers without a test or a loop, and any other arguments are then built over them.

use super::{Heap, Pattern};

/// How many cells are copied. Most goals have no more arguments.
const BLOCK: usize = 4;

/// The arguments of a goal, compiled.
#[derive(Debug)]
pub struct Arguments {
    pub arity: usize,
    /// A register for each of the first places. Where there is nothing to copy, any will do.
    copied: [usize; BLOCK],
    /// Each with its place.
    others: Vec<(usize, Pattern)>,
}

impl Arguments {
    /// Only the first `set_registers` have their values before these arguments are built.
    pub(super) fn new(patterns: Box<[Pattern]>, set_registers: usize) -> Arguments {
        let mut arguments = Arguments { arity: patterns.len(), copied: [0; BLOCK], others: Vec::new() };
        for (place, pattern) in patterns.into_iter().enumerate() {
            match pattern {
                Pattern::Again { register } if place < BLOCK && register < set_registers => {
                    arguments.copied[place] = register;
                }
                _ => arguments.others.push((place, pattern)),
            }
        }
        arguments
    }
}

impl Heap {
    /// Gives the same cells as `build_all`, and returns the address of the first.
    #[inline(always)]
    pub fn build_arguments(&mut self, arguments: &Arguments) -> usize {
        let [first, second, third, fourth] = arguments.copied;
        let registers = &self.registers;
        let block = self.cells.room();
        *block = [registers[first], registers[second], registers[third], registers[fourth]];
        if arguments.others.is_empty() { self.cells.claim(arguments.arity) } else { self.build_others(arguments) }
    }

    #[inline(never)]
    fn build_others(&mut self, arguments: &Arguments) -> usize {
        let start = self.allocate(arguments.arity);
        for (place, pattern) in &arguments.others {
            self.build_at(start + place, pattern);
        }
        start
    }
}

#[cfg(test)]
mod tests {
    use crate::Term;
    use crate::store::{Cell, Compiler, Heap, Symbols};
    use crate::testing::random_term;
    use fastrand::Rng;

    /// The cells of the heap once `build` has been given each goal's arguments.
    fn cells(goals: &[Vec<Term>], build: impl Fn(&mut Heap, &mut Compiler, &[Term]) -> usize) -> Vec<Cell> {
        let mut symbols = Symbols::new();
        let mut compiler = Compiler::new(&mut symbols);
        let mut heap = Heap::default();
        heap.reserve_registers(3);
        for terms in goals {
            let start = heap.len();
            assert_eq!(build(&mut heap, &mut compiler, terms), start);
        }
        heap.cells.to_vec()
    }

    #[test]
    fn copying_a_block_gives_the_same_cells_as_building_each_argument() {
        let mut rng = Rng::with_seed(1);
        for _ in 0..2000 {
            let depth = rng.u32(..3);
            let mut goal = || (0..rng.usize(..7)).map(|_| random_term(&mut rng, depth, &["f"])).collect();
            let goals: Vec<Vec<Term>> = (0..8).map(|_| goal()).collect();
            let copied =
                cells(&goals, |heap, compiler, terms| heap.build_arguments(&compiler.compile_arguments(terms)));
            let built = cells(&goals, |heap, compiler, terms| heap.build_all(&compiler.compile_all(terms)));
            assert_eq!(copied, built, "{goals:?}");
        }
    }
}
