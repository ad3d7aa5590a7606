//! A clause's terms in the form that is renamed apart on each use: matched against a goal
//! where the goal has structure, and copied to the heap where it has not.

use super::Term;
use super::heap::{ATOM, COMPOUND, Cell, GROUND, Heap, LIST, LITERAL, VAR};
use super::symbols::Symbols;

/// One symbol of a term. The arguments of a list cell or compound are consecutive nodes.
#[derive(Clone, Copy)]
pub enum Node {
    /// A variable's first occurrence, which needs neither unification nor occur-check.
    First {
        register: u32,
        name: u32,
    },
    Again {
        register: u32,
    },
    Constant(Cell),
    List {
        args: u32,
        /// The registers of `[H|T]`, if both are first occurrences. Such a cell is taken apart at once.
        fresh: Option<(u16, u16)>,
    },
    Compound {
        header: Cell,
        args: u32,
    },
}

pub struct Compiler<'a> {
    pub nodes: Vec<Node>,
    /// The clause's variables; each one's number is its register.
    pub variables: Symbols,
    pub symbols: &'a mut Symbols,
}

impl Compiler<'_> {
    /// Adds `terms` as consecutive nodes, and returns where they start.
    pub fn add(&mut self, terms: &[Term]) -> u32 {
        let start = self.reserve(terms.len());
        for (offset, term) in terms.iter().enumerate() {
            self.fill(start + offset, term);
        }
        start as u32
    }

    fn reserve(&mut self, count: usize) -> usize {
        let start = self.nodes.len();
        self.nodes.resize(start + count, Node::Constant(Cell::default()));
        start
    }

    fn fill(&mut self, mut at: usize, term: &Term) {
        self.nodes[at] = match term {
            Term::Var(name) => match self.variables.find(name) {
                Some(register) => Node::Again { register: register as u32 },
                None => {
                    Node::First { register: self.variables.intern(name) as u32, name: self.symbols.intern(name) as u32 }
                }
            },
            Term::Int(value) => Node::Constant(Cell::int(*value)),
            Term::Atom(name) => Node::Constant(Cell::new(ATOM, self.symbols.intern(name))),
            Term::Literal(text) => Node::Constant(Cell::new(LITERAL, self.symbols.intern(text))),
            Term::Elided => Node::Constant(Cell::new(LITERAL, self.symbols.intern("…"))),
            Term::Peano(number) => {
                let header = Cell::header(self.symbols.intern("s"), 1);
                Node::Compound { header, args: self.add(&[Term::peano(number - 1)]) }
            }
            Term::Compound(name, args) => {
                Node::Compound { header: Cell::header(self.symbols.intern(name), args.len()), args: self.add(args) }
            }
            Term::List(members, tail) => {
                let mut last = at;
                for member in members.iter() {
                    let args = self.reserve(2);
                    last = at;
                    self.nodes[at] = Node::List { args: args as u32, fresh: None };
                    self.fill(args, member);
                    at = args + 1;
                }
                self.fill(at, tail);
                if let [Node::First { register: head, .. }, Node::First { register: tail, .. }] =
                    self.nodes[at - 1..=at]
                {
                    let fresh = u16::try_from(head).ok().zip(u16::try_from(tail).ok());
                    self.nodes[last] = Node::List { args: at as u32 - 1, fresh };
                }
                return;
            }
        };
    }
}

/// One use of a clause: its nodes, and the values of its variables so far.
pub struct Instance<'a> {
    pub nodes: &'a [Node],
    pub registers: &'a mut [Cell],
    pub heap: &'a mut Heap,
}

impl<'a> Instance<'a> {
    /// A copy for a call that is not inlined, so that the original can stay in the processor's registers.
    #[inline(always)]
    fn lend(&mut self) -> Instance<'_> {
        Instance { nodes: self.nodes, registers: self.registers, heap: self.heap }
    }

    /// Unifies the head with a goal. Four arguments are usual, and run faster without a loop.
    #[inline(always)]
    pub fn unify_head(&mut self, cells: usize, arity: usize) -> bool {
        let ([a, b, c, d, ..], 4) = (self.nodes, arity) else { return self.lend().unify_all(0, cells, arity) };
        self.unify_leaf(a, self.heap.cells[cells])
            && self.unify(b, self.heap.cells[cells + 1])
            && self.unify(c, self.heap.cells[cells + 2])
            && self.unify(d, self.heap.cells[cells + 3])
    }

    /// Unifies `count` nodes with as many cells of the heap.
    #[inline(never)]
    fn unify_all(&mut self, nodes: usize, cells: usize, count: usize) -> bool {
        let mut offset = 0;
        while offset < count {
            if !self.unify(&self.nodes[nodes + offset], self.heap.cells[cells + offset]) {
                return false;
            }
            offset += 1;
        }
        true
    }

    #[inline(always)]
    fn unify(&mut self, mut node: &'a Node, mut cell: Cell) -> bool {
        while let Node::List { args, fresh } = *node {
            cell = self.heap.deref(cell);
            if cell.tag() != LIST {
                return cell.tag() == VAR && self.lend().bind_to_copy(cell, node);
            }
            if let Some((head, tail)) = fresh {
                let (first, rest) = (self.heap.cells[cell.index()], self.heap.cells[cell.index() + 1]);
                (self.registers[head as usize], self.registers[tail as usize]) = (first, rest);
                return true;
            }
            if !self.unify_leaf(&self.nodes[args as usize], self.heap.cells[cell.index()]) {
                return false;
            }
            (node, cell) = (&self.nodes[args as usize + 1], self.heap.cells[cell.index() + 1]);
        }
        self.unify_leaf(node, cell)
    }

    /// Variables are by far the commonest nodes, so they are handled without a call.
    #[inline(always)]
    fn unify_leaf(&mut self, node: &'a Node, cell: Cell) -> bool {
        if let Node::First { register, .. } = *node {
            self.registers[register as usize] = cell;
            true
        } else if let Node::Again { register } = *node {
            self.heap.unify(self.registers[register as usize], cell)
        } else {
            self.lend().unify_nested(node, cell)
        }
    }

    #[inline(never)]
    fn unify_nested(&mut self, node: &'a Node, cell: Cell) -> bool {
        let cell = self.heap.deref(cell);
        match (*node, cell.tag()) {
            (Node::Constant(constant), _) => self.heap.unify(constant, cell),
            (Node::Compound { .. }, VAR) => self.bind_to_copy(cell, node),
            (Node::Compound { header, args }, COMPOUND | GROUND) => {
                self.heap.cells[cell.index()].functor() == header
                    && self.unify_all(args as usize, cell.index() + 1, header.arity())
            }
            (Node::Compound { .. }, _) => false,
            _ => self.unify(node, cell),
        }
    }

    #[inline(never)]
    fn bind_to_copy(&mut self, var: Cell, node: &'a Node) -> bool {
        let value = self.copy_nested(node);
        self.heap.bind(var, value)
    }

    /// Copies `count` nodes to consecutive new cells, and returns where they start.
    #[inline(always)]
    pub fn copy_all(&mut self, nodes: usize, count: usize) -> usize {
        let start = self.heap.cells.grow(count);
        if let [
            Node::Again { register: a },
            Node::Again { register: b },
            Node::Again { register: c },
            Node::Again { register: d },
        ] = self.nodes[nodes..nodes + count]
        {
            let (cells, value) = (&mut self.heap.cells, &*self.registers);
            (cells[start], cells[start + 1]) = (value[a as usize], value[b as usize]);
            (cells[start + 2], cells[start + 3]) = (value[c as usize], value[d as usize]);
            return start;
        }
        let mut offset = 0;
        while offset < count {
            self.copy_to(start + offset, &self.nodes[nodes + offset]);
            offset += 1;
        }
        start
    }

    #[inline(always)]
    fn copy_to(&mut self, address: usize, node: &'a Node) {
        self.heap.cells[address] = if let Node::Again { register } = *node {
            self.registers[register as usize]
        } else if let Node::First { register, name } = *node {
            self.registers[register as usize] = Cell::var(address, name);
            Cell::var(address, name)
        } else {
            self.lend().copy_nested(node)
        };
    }

    /// A copy of a node that is not a variable.
    #[inline(never)]
    fn copy_nested(&mut self, mut node: &'a Node) -> Cell {
        let start = self.heap.cells.len();
        match *node {
            Node::Constant(constant) => return constant,
            Node::Compound { header, args } => {
                self.heap.cells.push(header);
                self.copy_all(args as usize, header.arity());
                return self.heap.seal(start);
            }
            _ => {}
        }
        let mut tail = start;
        while let Node::List { args, .. } = *node {
            let pair = self.heap.cells.grow(2);
            self.heap.cells[tail] = Cell::new(LIST, pair);
            self.copy_to(pair, &self.nodes[args as usize]);
            (node, tail) = (&self.nodes[args as usize + 1], pair + 1);
        }
        self.copy_to(tail, node);
        Cell::new(LIST, start)
    }
}
