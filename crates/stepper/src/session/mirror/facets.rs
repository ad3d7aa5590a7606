//! The parts of a screen that are not options. Text that cannot be read stands for nothing, or is passed over.

use crate::options::{OneOf, Panel, Syntax};
use crate::scene::{Diagonals, Pan};
use crate::session::predict::{QuizPhase, QuizState};
use crate::session::{Command, Field, Guess, Popup, Session, Speed};
use picture::Point;
use prolog::Term;
use prolog::timeline::Target;
use queens::Square;
use std::fmt::Display;
use std::str::FromStr;
use strum::VariantArray;

#[derive(Debug)]
pub struct Facet {
    pub name: &'static str,
    pub read: fn(&Session) -> String,
    /// It is called only if the text differs from the session's own, so it may simply toggle.
    pub show: fn(&mut Session, &str),
}

pub const TOUR: Facet = Facet {
    name: "tour",
    read: |session| joined(session.configuration().tour_stop()),
    show: |session, text| session.apply(text.parse().map_or(Command::LeaveTour, Command::VisitStop)),
};

/// The facets in the order in which they are shown. A move resets most of those that follow the step.
pub const FACETS: &[Facet] = &[
    Facet {
        name: "drawers",
        read: |session| joined(drawers(session).into_iter().map(Panel::name)),
        show: show_drawers,
    },
    Facet { name: "step", read: |session| session.position().step.to_string(), show: show_step },
    Facet { name: "quiz", read: read_quiz, show: show_quiz },
    Facet { name: "viewpoint", read: read_viewpoint, show: show_viewpoint },
    Facet { name: "square", read: read_square, show: show_square },
    Facet {
        name: "variable",
        read: |session| joined(session.view().pointed),
        show: |session, text| session.apply(Command::PointAt((!text.is_empty()).then(|| text.into()))),
    },
    Facet { name: "pan", read: read_pan, show: show_pan },
    Facet {
        name: "atom",
        read: |session| session.text(&Field::Atom),
        show: |session, text| session.apply(Command::Type(Field::Atom, text.into())),
    },
    Facet { name: "values", read: read_values, show: show_values },
    Facet {
        name: "pinning",
        read: |session| session.forms().is_pinning().to_string(),
        show: |session, _| session.apply(Command::TogglePinning),
    },
    Facet {
        name: "source",
        read: |session| session.text(&Field::Source),
        show: |session, text| session.apply(Command::Type(Field::Source, text.into())),
    },
    Facet {
        name: "refused",
        read: |session| session.editor().refusal().is_some().to_string(),
        show: |session, _| session.apply(Command::EndTyping),
    },
    Facet {
        name: "editing",
        read: |session| session.on_screen().is_editing().to_string(),
        show: |session, _| session.apply(Command::ToggleEditor),
    },
    Facet {
        name: "query",
        read: |session| session.text(&Field::Query),
        show: |session, text| session.apply(Command::Type(Field::Query, text.into())),
    },
    Facet {
        name: "bad query",
        read: |session| session.forms().query_error().is_some().to_string(),
        show: |session, _| session.apply(Command::Submit(Field::Query)),
    },
    Facet { name: "error", read: |session| session.error().is_some().to_string(), show: show_error },
    Facet {
        name: "keys",
        read: |session| session.drawers().shows(Popup::Help).to_string(),
        show: |session, _| session.apply(Command::TogglePopup(Popup::Help)),
    },
    Facet {
        name: "speed",
        read: |session| index_of(&session.navigator().player().speed()).to_string(),
        show: |session, text| session.apply(Command::SetSpeed(variant::<Speed>(text).unwrap_or_default())),
    },
    Facet {
        name: "playing",
        read: |session| session.navigator().player().is_playing().to_string(),
        show: show_playing,
    },
];

fn joined(words: impl IntoIterator<Item = impl Display>) -> String {
    words.into_iter().map(|word| word.to_string()).collect::<Vec<_>>().join(" ")
}

fn numbers<T: FromStr>(text: &str) -> Vec<T> {
    text.split(' ').filter_map(|word| word.parse().ok()).collect()
}

fn index_of<T: VariantArray + PartialEq>(value: &T) -> usize {
    T::VARIANTS.iter().take_while(|&variant| variant != value).count()
}

fn variant<T: VariantArray + Copy>(index: &str) -> Option<T> {
    T::VARIANTS.get(index.parse::<usize>().ok()?).copied()
}

/// Share is a form for the person at this window, so it stays there.
fn drawers(session: &Session) -> Vec<Panel> {
    session.drawers().without_share().list().to_vec()
}

fn show_drawers(session: &mut Session, text: &str) {
    let wanted: Vec<Panel> = text.split(' ').filter_map(|name| OneOf.parse(name).ok()).collect();
    // Opening one drawer may close another, so each is looked at in its turn.
    for drawer in [drawers(session), wanted.clone()].concat() {
        if drawers(session).contains(&drawer) != wanted.contains(&drawer) {
            session.apply(Command::ToggleDrawer(drawer));
        }
    }
}

fn show_step(session: &mut Session, text: &str) {
    if let Ok(step) = text.parse() {
        session.apply(Command::Go(Target::Step(step)));
    }
}

fn read_quiz(session: &Session) -> String {
    let Some(QuizState { asked_at, phase, guess }) = session.navigator().predictor().state() else {
        return String::new();
    };
    let guess = guess.map(|guess| match guess {
        Guess::Nowhere => 0,
        Guess::Place(place) => place as u64,
    });
    joined([asked_at, index_of(&phase) as u64].into_iter().chain(guess))
}

fn show_quiz(session: &mut Session, text: &str) {
    let mut words = text.split(' ');
    let mut read = || {
        let asked_at = words.next()?.parse().ok()?;
        let phase = variant::<QuizPhase>(words.next()?)?;
        let place = words.next().and_then(|place| place.parse().ok());
        let guess = place.map(|place| if place == 0 { Guess::Nowhere } else { Guess::Place(place) });
        Some(QuizState { asked_at, phase, guess })
    };
    let state = read().filter(|state| state.asked_at <= session.position().step);
    session.steer(|navigator, options| navigator.restore_quiz(state, options));
}

fn read_viewpoint(session: &Session) -> String {
    let viewpoint = session.view().queens.and_then(|queens| queens.viewpoint);
    joined(viewpoint.into_iter().flat_map(|from| [from.row, usize::from(from.diagonals == Diagonals::Traced)]))
}

fn show_viewpoint(session: &mut Session, text: &str) {
    let (row, diagonals) = match numbers(text)[..] {
        [row, 0] => (Some(row), Diagonals::Hidden),
        [row, _] => (Some(row), Diagonals::Traced),
        _ => (None, Diagonals::Hidden),
    };
    session.steer(|navigator, _| {
        navigator.exploration_mut().look_from(row, diagonals);
        Vec::new()
    });
}

fn read_square(session: &Session) -> String {
    joined(session.exploration().pointer().square().into_iter().flat_map(|square| [square.row, square.column]))
}

fn show_square(session: &mut Session, text: &str) {
    let on_board = 1..=session.options().n;
    let square = match numbers(text)[..] {
        [row, column] if on_board.contains(&row) && on_board.contains(&column) => Some(Square { row, column }),
        _ => None,
    };
    session.apply(Command::PointAtSquare(square));
}

fn read_pan(session: &Session) -> String {
    joined(session.view().pan.map(|Pan { panel, by }| format!("{} {} {}", panel.name(), by.x, by.y)))
}

fn show_pan(session: &mut Session, text: &str) {
    session.apply(Command::Recentre);
    if let Some((name, by)) = text.split_once(' ')
        && let (Ok(panel), &[x, y]) = (OneOf.parse(name), &numbers::<f32>(by)[..])
    {
        session.apply(Command::Pan(Pan { panel, by: Point::new(x, y) }));
    }
}

/// The fields for the variables of the answer on screen.
fn value_fields(session: &Session) -> Vec<Field> {
    let answer = session.exploration().report().answer.as_ref().and_then(|answer| answer.first());
    answer.map(Term::variables).unwrap_or_default().into_iter().map(Field::Variable).collect()
}

fn read_values(session: &Session) -> String {
    let values: Vec<String> = value_fields(session).iter().map(|field| session.text(field)).collect();
    values.join("\n")
}

fn show_values(session: &mut Session, text: &str) {
    for (field, value) in value_fields(session).into_iter().zip(text.split('\n')) {
        session.apply(Command::Type(field, value.into()));
    }
}

/// An error comes from the options, so it needs showing only as closed.
fn show_error(session: &mut Session, _: &str) {
    if session.error().is_some() {
        session.apply(Command::DismissError);
    }
}

/// Unlike the button, this makes no move of its own.
fn show_playing(session: &mut Session, text: &str) {
    session.steer(|navigator, _| {
        navigator.player_mut().set_playing(text.parse().unwrap_or(false));
        Vec::new()
    });
}
