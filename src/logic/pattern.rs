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
                for member in members.iter() {
                    let args = self.reserve(2);
                    self.nodes[at] = Node::List { args: args as u32 };
                    self.fill(args, member);
                    at = args + 1;
                }
                return self.fill(at, tail);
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

impl Instance<'_> {
    /// Unifies `count` nodes with as many cells of the heap.
    #[inline(always)]
    pub fn unify_all(&mut self, nodes: usize, cells: usize, count: usize) -> bool {
        let mut offset = 0;
        while offset < count {
            if !self.unify(self.nodes[nodes + offset], self.heap.cells[cells + offset]) {
                return false;
            }
            offset += 1;
        }
        true
    }

    #[inline(always)]
    fn unify(&mut self, mut node: Node, mut cell: Cell) -> bool {
        while let Node::List { args } = node {
            cell = self.heap.deref(cell);
            if cell.tag() != LIST {
                return cell.tag() == VAR && self.bind_to_copy(cell, node);
            }
            if !self.unify_leaf(self.nodes[args as usize], self.heap.cells[cell.index()]) {
                return false;
            }
            (node, cell) = (self.nodes[args as usize + 1], self.heap.cells[cell.index() + 1]);
        }
        self.unify_leaf(node, cell)
    }

    /// Variables are by far the commonest nodes, so they are handled without a call.
    #[inline(always)]
    fn unify_leaf(&mut self, node: Node, cell: Cell) -> bool {
        if let Node::First { register, .. } = node {
            self.registers[register as usize] = cell;
            true
        } else if let Node::Again { register } = node {
            self.heap.unify(self.registers[register as usize], cell)
        } else {
            self.unify_nested(node, cell)
        }
    }

    #[inline(never)]
    fn unify_nested(&mut self, node: Node, cell: Cell) -> bool {
        let cell = self.heap.deref(cell);
        match (node, cell.tag()) {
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
    fn bind_to_copy(&mut self, var: Cell, node: Node) -> bool {
        let value = self.copy_nested(node);
        self.heap.bind(var, value)
    }

    /// Copies `count` nodes to consecutive new cells, and returns where they start.
    #[inline(always)]
    pub fn copy_all(&mut self, nodes: usize, count: usize) -> usize {
        let start = self.heap.cells.len();
        // A fixed-size append is much faster, and four is the usual arity.
        if count == 4 {
            self.heap.cells.extend_from_slice(&[Cell::default(); 4]);
        } else {
            self.heap.cells.resize(start + count, Cell::default());
        }
        let mut offset = 0;
        while offset < count {
            self.copy_to(start + offset, self.nodes[nodes + offset]);
            offset += 1;
        }
        start
    }

    #[inline(always)]
    fn copy_to(&mut self, address: usize, node: Node) {
        self.heap.cells[address] = if let Node::Again { register } = node {
            self.registers[register as usize]
        } else if let Node::First { register, name } = node {
            self.registers[register as usize] = Cell::var(address, name);
            Cell::var(address, name)
        } else {
            self.copy_nested(node)
        };
    }

    /// A copy of a node that is not a variable.
    #[inline(never)]
    fn copy_nested(&mut self, mut node: Node) -> Cell {
        let start = self.heap.cells.len();
        match node {
            Node::Constant(constant) => return constant,
            Node::Compound { header, args } => {
                self.heap.cells.push(header);
                self.copy_all(args as usize, header.arity());
                return self.heap.seal(start);
            }
            _ => {}
        }
        let mut tail = start;
        while let Node::List { args } = node {
            let pair = self.heap.cells.len();
            self.heap.cells.extend_from_slice(&[Cell::default(); 2]);
            self.heap.cells[tail] = Cell::new(LIST, pair);
            self.copy_to(pair, self.nodes[args as usize]);
            (node, tail) = (self.nodes[args as usize + 1], pair + 1);
        }
        self.copy_to(tail, node);
        Cell::new(LIST, start)
    }
}
