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
        let expected: Value = serde_json::from_str(line).unwrap();
        for (field, value) in expected.as_object().unwrap() {
            assert_eq!(&actual[field], value, "{field} at step {} of {options:?}", s.step);
        }
        assert_eq!(actual["column"], expected["column"], "step {} of {options:?}", s.step);
    }
    search.state().kind
}
