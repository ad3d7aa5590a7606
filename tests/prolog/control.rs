//! Random programs with every control construct, step by step against `programs/steps.pl`.

use crate::{built_ins, steps, swipl};
use fastrand::Rng;
use serde_json::Value;
use std::path::Path;

const PROGRAMS: u64 = 400;
const MAX_STEPS: usize = 250;
/// A predicate calls only later ones, so every search ends. The last has only facts.
const PREDICATES: usize = 4;
const QUERY: &str = "p0(X,Y)";

#[derive(Debug)]
struct Generator {
    rng: Rng,
    /// The predicate whose clauses are being made.
    current: usize,
    goal_variables: usize,
}

impl Generator {
    fn pick(&mut self, texts: &[&'static str]) -> &'static str {
        texts[self.rng.usize(..texts.len())]
    }

    fn term(&mut self) -> &'static str {
        self.pick(&["A", "A", "A", "B", "B", "B", "C", "C", "_", "a", "b", "1", "f(A)", "[B|C]"])
    }

    fn callee(&mut self) -> String {
        format!("p{}", self.rng.usize(self.current + 1..PREDICATES))
    }

    fn simple_goal(&mut self) -> String {
        let left = self.term();
        let right = self.term();
        match self.rng.u32(..20) {
            0..8 => format!("{}({left},{right})", self.callee()),
            8..11 => "!".into(),
            11..13 => format!("{left} = {right}"),
            13 => format!("{left} {} {right}", self.pick(&["\\=", "==", "\\=="])),
            14..16 => format!("member({left},[a,b,{right}])"),
            16 => format!("call({}({left}),{right})", self.callee()),
            17 => format!("write({})", self.pick(&["x", "y", "z"])),
            18 => "between(1,2,_)".into(),
            _ => self.pick(&["true", "fail"]).into(),
        }
    }

    fn goal(&mut self, depth: u32) -> String {
        if depth == 0 || self.rng.bool() {
            return self.simple_goal();
        }
        let first = self.body(depth - 1);
        let second = self.body(depth - 1);
        match self.rng.u32(..14) {
            0..3 => format!("({first} ; {second})"),
            3..6 => format!("({first} -> {second} ; {})", self.body(depth - 1)),
            6 => format!("({first} -> {second})"),
            7..9 => format!("\\+ ({first})"),
            9 => format!("{}(({first}))", self.pick(&["once", "not"])),
            10 => format!("call(({first}))"),
            11 => format!("forall(({first}),({second}))"),
            12 => format!("findall(A,({first}),L)"),
            _ => {
                self.goal_variables += 1;
                format!("G{0} = ({first}), (G{0} ; {second})", self.goal_variables)
            }
        }
    }

    fn body(&mut self, depth: u32) -> String {
        let goals: Vec<String> = (0..self.rng.usize(1..=3)).map(|_| self.goal(depth)).collect();
        goals.join(", ")
    }

    fn clause(&mut self) -> String {
        let predicate = self.current;
        let head = format!("p{predicate}({},{})", self.term(), self.term());
        let is_fact = self.current == PREDICATES - 1 || self.rng.u32(..5) == 0;
        if is_fact { head } else { format!("{head} :- {}", self.body(2)) }
    }
}

fn random_clauses(seed: u64) -> Vec<String> {
    let mut generator = Generator { rng: Rng::with_seed(seed), current: 0, goal_variables: 0 };
    let mut clauses = Vec::new();
    for predicate in 0..PREDICATES {
        generator.current = predicate;
        for _ in 0..generator.rng.usize(2..=3) {
            clauses.push(generator.clause());
        }
    }
    clauses
}

/// Each clause is read by itself, so that it has variables of its own.
fn case(clauses: &[String]) -> String {
    format!("case({QUERY}, {clauses:?}).\n")
}

#[test]
fn random_programs_make_the_steps_and_give_the_answers_of_swi_prolog() {
    let programs: Vec<Vec<String>> = (0..PROGRAMS).map(random_clauses).collect();
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("control.pl");
    std::fs::write(&file, programs.iter().map(|clauses| case(clauses)).collect::<String>()).unwrap();
    let lines = swipl::run("steps.pl", &[file.to_str().unwrap(), &MAX_STEPS.to_string()]);
    assert_eq!(lines.len(), programs.len());

    let mut step_count = 0;
    let mut answer_count = 0;
    for (clauses, line) in programs.iter().zip(&lines) {
        let source = clauses.join(".\n") + ".";
        let trace = line["trace"].as_array().unwrap();
        steps::check(&source, QUERY, trace);
        step_count += trace.len();
        // There are none for a search that was cut short.
        if let Value::Array(answers) = &line["answers"] {
            let expected = answers.iter().map(|answer| steps::numbered(answer.as_str().unwrap(), &mut Vec::new()));
            let (run, message) = built_ins::run(&source, QUERY, u64::MAX);
            assert_eq!((run.answers, message), (expected.collect(), None), "{source}");
            answer_count += answers.len();
        }
    }
    assert!(step_count > 20_000 && answer_count > 500, "{step_count} steps and {answer_count} answers");
}
