use super::*;
use prolog::timeline::{Range, Target};

const ELEMENT: &str = include_str!("../../../../static/element.js");
const TYPES: &str = include_str!("../../../../static/queen-layers.d.ts");
const REFERENCE: &str = include_str!("../../../../docs/reference.md");

fn resolve(options: &[(&str, &str)]) -> Options {
    Options::resolve(&Settings::from_texts(options))
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    let (_, rest) = text.split_once(start).unwrap_or_else(|| panic!("“{start}” is missing"));
    rest.split_once(end).unwrap().0
}

#[test]
fn the_element_observes_the_options_of_the_table() {
    let listed = |list| between(ELEMENT, list, "]").split('\'').skip(1).step_by(2).collect::<Vec<_>>();
    let numeric = Key::ALL.iter().filter(|key| matches!(key.values(), Expected::Number(_)));
    assert_eq!(listed("const OPTIONS = ["), Key::ALL.iter().map(|key| key.name()).collect::<Vec<_>>());
    assert_eq!(listed("const NUMERIC_OPTIONS = ["), numeric.map(|key| key.name()).collect::<Vec<_>>());
}

#[test]
fn the_declarations_give_each_option_its_type() {
    for &key in Key::ALL {
        let wanted = match key.values() {
            Expected::Number(_) => "number".to_string(),
            Expected::OneOf(names) => format!("'{}'", names.join("' | '")),
            Expected::ListOf(_) | Expected::Path | Expected::Steps | Expected::Text => "string".to_string(),
        };
        let element = between(TYPES, "interface Element", "\n  }");
        let declared = between(element, &format!(" {}: ", key.name()), " | null;");
        assert_eq!(declared, wanted, "{}", key.name());
    }
}

#[test]
fn the_reference_lists_each_option_and_its_values() {
    let table = between(REFERENCE, "## Options", "\n## ");
    for &key in Key::ALL {
        let name = format!("`{}`", key.name());
        let is_its_row = |row: &&str| row.split('|').nth(1).is_some_and(|cell| cell.contains(&name));
        let row = table.lines().find(is_its_row).unwrap_or_else(|| panic!("{name} is missing"));
        if let Expected::OneOf(values) | Expected::ListOf(values) = key.values() {
            let words: Vec<&str> = row.split(['`', ',']).collect();
            for value in values {
                assert!(words.contains(&value), "{name} lacks {value}");
            }
        }
    }
}

#[test]
fn every_value_is_spelt_as_it_is_read() {
    for &key in Key::ALL {
        let texts = match key.values() {
            Expected::OneOf(names) | Expected::ListOf(names) => names.into_iter().map(String::from).collect(),
            Expected::Number(bounds) => vec![bounds.least.to_string(), bounds.most.min(1000).to_string()],
            Expected::Path => vec!["2-2-1-L12-S1".to_string()],
            Expected::Steps => vec!["0".to_string(), "3-12".to_string()],
            Expected::Text => vec![" any\ntext ".to_string()],
        };
        for text in texts {
            let setting = Setting::parse_value(key, &text).unwrap();
            assert_eq!(Settings::default().with([setting]).texts().collect::<Vec<_>>(), [(key, text)]);
        }
    }
}

#[test]
fn values_are_read_as_people_type_them() {
    let options = resolve(&[("step", " 1,234\u{a0}567 "), ("by", "Queen"), ("panels", "tapes, BOARD")]);
    assert_eq!(options.start, Target::Step(1_234_567));
    assert_eq!(options.by, By::Queen);
    assert_eq!(options.panels, [Panel::Tapes, Panel::Board]);
    assert_eq!(options.errors, []);
}

#[test]
fn claim_is_one_of_claims() {
    assert_eq!(resolve(&[]).claims, Claim::pages());
    assert_eq!(resolve(&[("claims", "shift,b1")]).claim, Claim::Shift);
    let options = resolve(&[("claims", "shift,b1"), ("claim", "head")]);
    assert_eq!(options.claim, Claim::Shift);
    assert_eq!(options.errors[0].to_string(), "The option claim must be one of shift, b1, not “head”.");
}

#[test]
fn step_and_solution_replace_each_other() {
    assert_eq!(resolve(&[("step", "5"), ("solution", "2")]).start, Target::Answer(2));
    assert_eq!(resolve(&[("solution", "2"), ("step", "5")]).start, Target::Step(5));
    assert_eq!(resolve(&[("solution", "2"), ("step", "")]).start, Target::Answer(2));
}

#[test]
fn a_bad_value_gets_a_message_and_the_default_and_stays_in_the_link() {
    let settings = Settings::from_texts(&[("n", "4"), ("queens", "x"), ("from", "9"), ("to", "8"), ("panels", ",")]);
    let options = Options::resolve(&settings);
    let messages: Vec<String> = options.errors.iter().map(ToString::to_string).collect();
    assert_eq!(messages[0], "The option queens must be a whole number from 0 to 4, not “x”.");
    assert_eq!(messages[1], "The option to must be a whole number from 9, not “8”.");
    assert!(messages[2].starts_with("The option panels must be one of menu, board,"), "{}", messages[2]);
    assert_eq!(options.queens, 4);
    assert_eq!(options.range, Range { from: 9, ..Range::ALL });
    assert_eq!(settings.text(Key::Queens).as_deref(), Some("x"));
    assert_eq!(Options::resolve(&settings.with([Setting::Queens(Some(2))])).errors.len(), 2);
}

#[test]
fn an_option_describes_itself_and_its_values() {
    assert_eq!(Key::From.help(), "The first step of the range.");
    assert_eq!(Key::N.values().to_string(), "a whole number from 1 to 32");
    assert_eq!(Key::Loop.values().to_string(), "one of off, on");
    assert!(Key::Panels.values().to_string().starts_with("any of menu, board,"));
}

#[test]
fn an_edge_that_is_no_path_is_refused() {
    for text in ["0", "2--1", "2.1", "L", "é", "1-99999999999"] {
        assert_eq!(resolve(&[("edge", text)]).errors.len(), 1, "{text}");
    }
}
