use queen_layers::{By, Kind, Search};
use serde_json::{Value, json};

/// Steps from the query, and compares each step with a line of JSON, on the fields that it has.
pub fn check(options: &[(&str, &str)], lines: &str) -> Kind {
    let mut search = Search::new(options).unwrap();
    assert!(!lines.is_empty(), "nothing to compare for {options:?}");
    for line in lines.lines() {
        search.next(By::Step).unwrap();
        let s = search.state();
        let actual = json!({
            "step": s.step, "kind": s.kind.name(), "clause": s.clause, "answers": s.answers,
            "row": s.row, "column": s.column, "columns": s.columns, "up": s.up, "down": s.down,
        });
        let mut expected: Value = serde_json::from_str(line).unwrap();
        if let Some(goals) = expected.as_object_mut().unwrap().remove("goals") {
            let values = expected.as_object_mut().unwrap().remove("values").unwrap();
            let inspection = search.inspect().unwrap();
            let own_values: Vec<&String> = inspection.bindings.iter().map(|(_, value)| value).collect();
            let own = renamed(&json!([inspection.goals, own_values]).to_string());
            assert_eq!(own, renamed(&json!([goals, values]).to_string()), "step {} of {options:?}", s.step);
        }
        for (field, value) in expected.as_object().unwrap() {
            assert_eq!(&actual[field], value, "{field} at step {} of {options:?}", s.step);
        }
        assert_eq!(actual["column"], expected["column"], "step {} of {options:?}", s.step);
    }
    search.state().kind
}

/// With each variable numbered by its first occurrence, so that variants are equal.
fn renamed(terms: &str) -> String {
    let is_in_word = |character: char| character.is_alphanumeric() || character == '_';
    let mut variables = Vec::new();
    let mut text = String::new();
    for piece in terms.split_inclusive(|character| !is_in_word(character)) {
        let word = piece.trim_end_matches(|character| !is_in_word(character));
        if word.starts_with(|character: char| character.is_uppercase() || character == '_') {
            if !variables.contains(&word) {
                variables.push(word);
            }
            let number = variables.iter().position(|&variable| variable == word).unwrap();
            text += &format!("V{number}{}", &piece[word.len()..]);
        } else {
            text += piece;
        }
    }
    text
}
