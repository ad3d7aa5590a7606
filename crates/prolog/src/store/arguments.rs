//! Builds a goal's arguments on the heap. Most arguments are variables that already have values, so the first few cells
//! are copied from registers with no branch or loop. Any other arguments then overwrite their cells.

use super::{Heap, Pattern};

/// The number of cells that are copied from registers. Few goals have more arguments than this.
const BLOCK: usize = 4;

/// The arguments of a goal, compiled.
#[derive(Debug)]
pub struct Arguments {
    pub arity: usize,
    /// The register to copy for each of the first arguments. It is arbitrary for an argument that is not copied.
    copied: [usize; BLOCK],
    /// The arguments that are not copied, each with its index.
    others: Vec<(usize, Pattern)>,
}

impl Arguments {
    /// Sorts `patterns` into copied and other arguments. Only the first `set_registers` registers have values by the
    /// time these arguments are built.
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
    /// Builds the same cells as `build_all`, and returns the address of the first.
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

    /// The heap's cells after calling `build` on each goal's arguments.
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
