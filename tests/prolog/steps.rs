//! Compares a search with a trace that has one object of JSON for each step from 1 on.

use queen_layers::{By, Kind, Search};
use serde_json::{Map, Value, json};

const RANDOM_POSITIONS: usize = 20;

/// Compares the fields that each step has: forwards, and then at random positions. Returns the last step's kind.
pub fn check(source: &str, query: &str, trace: &[Value]) -> Kind {
    let mut search = Search::new(&[("source", source), ("query", query)]).unwrap();
    let context = format!("?- {query}\n{source}");
    assert!(!trace.is_empty(), "nothing to compare for {context}");
    for expected in trace {
        search.next(By::Step).unwrap_or_else(|error| panic!("{error}\n{context}"));
        compare(&search, expected, &context);
    }
    let last = search.state().kind;
    let mut rng = fastrand::Rng::with_seed(trace.len() as u64);
    for _ in 0..RANDOM_POSITIONS {
        let index = rng.usize(..trace.len());
        search.seek(index as u64 + 1).unwrap();
        compare(&search, &trace[index], &context);
    }
    last
}

fn compare(search: &Search, expected: &Value, context: &str) {
    let state = search.state();
    let inspection = search.inspect().unwrap();
    let bindings: Map<_, _> = inspection.bindings.into_iter().map(|(name, value)| (name, value.into())).collect();
    let mut actual = json!({
        "step": state.step, "kind": state.kind.name(), "clause": state.clause, "answers": state.answers,
        "goals": inspection.goals, "bindings": bindings, "output": inspection.output,
    });
    actual.as_object_mut().unwrap().retain(|field, _| expected.get(field).is_some());
    assert_eq!(canonical(actual), canonical(expected.clone()), "{context}");
}

/// Without spaces or brackets around a whole goal, and with the variables numbered in order of occurrence.
fn canonical(mut step: Value) -> Value {
    let mut names = Vec::new();
    let mut rewrite = |term: &mut Value| {
        let text = term.as_str().unwrap();
        let bare = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).filter(|inner| is_balanced(inner));
        *term = numbered(bare.unwrap_or(text), &mut names).into();
    };
    if let Some(Value::Object(bindings)) = step.get_mut("bindings") {
        bindings.values_mut().for_each(&mut rewrite);
    }
    if let Some(Value::Array(goals)) = step.get_mut("goals") {
        goals.iter_mut().for_each(&mut rewrite);
    }
    step
}

fn is_balanced(text: &str) -> bool {
    let mut depth = 0;
    text.chars().all(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth >= 0
    })
}

/// `names` are the variables that have been met so far.
pub fn numbered(text: &str, names: &mut Vec<String>) -> String {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut result = String::new();
    for piece in text.split_inclusive(|c| !is_in_word(c)) {
        let (word, rest) = piece.split_at(piece.find(|c| !is_in_word(c)).unwrap_or(piece.len()));
        if word.starts_with(|c: char| c.is_uppercase() || c == '_') {
            let number = names.iter().position(|name| name == word).unwrap_or_else(|| {
                names.push(word.into());
                names.len() - 1
            });
            result += &format!("V{number}");
        } else {
            result += word;
        }
        result += rest.trim();
    }
    result
}
