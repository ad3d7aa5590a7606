//! Everything that a user can ask for.

use super::{Field, Move, Page, Session};
use crate::logic::Choice;
use crate::options::{Panel, SEARCH};
use crate::scene::{probe, text::plain};
use crate::timeline::Target;

/// The name of each speed, and its milliseconds per move.
pub const SPEEDS: [(&str, u32); 5] = [("½×", 2000), ("1×", 1000), ("2×", 500), ("5×", 200), ("20×", 50)];

#[derive(Clone, PartialEq)]
pub enum Command {
    Next,
    Previous,
    Go(Target),
    Cancel,
    Play,
    /// One move of play.
    Tick,
    Speed(usize),
    /// Sets options, as their attributes would.
    Choose(Vec<(&'static str, String)>),
    Toggle(Panel),
    Help,
    Dismiss,
    Notify(Option<String>),
    Probe(Option<(usize, usize)>),
    /// Moves the probe by keyboard, which a screen reader is told of.
    Explore(i32, i32),
    /// Looks from a row, or stops doing so.
    Pick(usize),
    /// A column or a cell; none for “there is none”.
    Guess(Option<usize>),
    /// Goes to a stop of the tour, or leaves it.
    Tour(Option<usize>),
    Type(Field, String),
    Submit(Field),
    Fill(Field, String),
    /// A number that was typed and not sent gives way to the true one.
    Abandon(Field),
    Turn(Page),
    /// Runs the text in the editor, and checks its proof.
    Prove,
    Fold(Vec<Choice>),
    Group,
    /// The numbers of the answers that the gallery has in sight.
    Load(std::ops::Range<usize>),
}

impl Command {
    pub fn set(name: &'static str, value: &str) -> Command {
        Command::Choose(vec![(name, value.into())])
    }
}

impl Session {
    pub fn apply(&mut self, command: Command) {
        match command {
            Command::Next => {
                self.playing = false;
                self.next();
            }
            Command::Previous => {
                self.playing = false;
                let by = self.search.quiz.take().map(|_| crate::timeline::By::Queen);
                self.order(Move::Previous(by), None);
            }
            Command::Go(target) => self.go(target),
            Command::Cancel => self.cancel(),
            Command::Play => self.play(),
            Command::Tick if self.playing && !self.is_asking() => self.next(),
            Command::Tick => {}
            Command::Speed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Command::Choose(changes) => {
                self.choose(&changes.iter().map(|change| (change.0, &*change.1)).collect::<Vec<_>>())
            }
            Command::Toggle(drawer) => {
                self.help = false;
                self.drawers = if self.is_open(drawer) { vec![] } else { vec![drawer] };
            }
            Command::Help => self.help = !self.help,
            Command::Dismiss => self.dismissed = self.error(),
            Command::Notify(notice) => self.notice = notice,
            Command::Probe(square) => self.search.probe = square,
            Command::Explore(down, right) => self.explore(down, right),
            Command::Pick(row) => self.pick(row),
            Command::Guess(guess) => self.judge(Some(guess)),
            Command::Tour(stop) => self.visit(stop),
            Command::Type(field, text) => self.forms.write(field, Some(text)),
            Command::Submit(field) => self.submit(field),
            Command::Fill(field, text) => self.fill(field, text),
            Command::Abandon(field) => self.forms.write(field, None),
            Command::Turn(page) => {
                self.forms.page = page;
                if !self.is_open(Panel::Specification) {
                    self.drawers = vec![Panel::Specification];
                }
            }
            Command::Prove => {
                if self.forms.draft(&Field::Source).is_some() {
                    self.submit(Field::Source);
                }
                if self.forms.source_error.is_none() {
                    self.apply(Command::Turn(Page::Proof));
                }
            }
            Command::Fold(edge) => {
                self.search.opened_edge = Some(edge).filter(|edge| self.search.opened_edge.as_ref() != Some(edge))
            }
            Command::Group => self.search.gallery.grouped ^= true,
            Command::Load(wanted) => self.search.gallery.wanted = wanted,
        }
        self.refresh();
    }

    fn next(&mut self) {
        if !self.advance_quiz() {
            self.order(Move::Next(None), None);
        }
    }

    pub(super) fn go(&mut self, target: Target) {
        self.playing = false;
        self.jump(target, false);
    }

    pub fn cancel(&mut self) {
        self.drop_moves();
        self.playing = false;
        self.cancellations += 1;
    }

    fn play(&mut self) {
        self.playing = !self.playing;
        if !self.playing {
            self.drop_moves();
            self.announce();
        } else if self.is_at_end(true) {
            self.jump(Target::Step(0), false);
        } else {
            self.apply(Command::Tick);
        }
    }

    /// How many milliseconds play waits at this step. An answer is given time to be seen.
    pub fn dwell(&self) -> u32 {
        let event = self.search.moment.answer.is_some() && self.options.by != crate::timeline::By::Solution;
        (SPEEDS[self.speed].1).max(if event { 1500 } else { 0 })
    }

    /// Step numbers mean nothing in another search, so the user's change of it starts afresh.
    pub(super) fn choose(&mut self, changes: &[(&str, &str)]) {
        if !changes.iter().any(|change| SEARCH.contains(&change.0) || change.0 == "predict") {
            return self.configure(changes);
        }
        self.visit(None);
        let mut all = Vec::new();
        if changes.iter().any(|change| SEARCH.contains(&change.0)) {
            all.extend(["step", "solution", "from", "to"].map(|name| (name, "")));
            all.extend(changes.iter().any(|change| change.0 == "n").then_some(("queens", "")));
        }
        all.extend_from_slice(changes);
        self.configure(&all);
    }

    fn explore(&mut self, down: i32, right: i32) {
        let moment = &self.search.moment;
        let (row, column) = self.search.probe.unwrap_or((moment.row.unwrap_or(1), moment.column.unwrap_or(1)));
        let moved = |at: usize, by: i32| (at as i32 + by).clamp(1, self.options.n as i32) as usize;
        self.search.probe = Some((moved(row, down), moved(column, right)));
        self.announcement = probe::describe(&self.view()).map_or(String::new(), |lines| plain(&lines.join(" ")));
    }

    fn pick(&mut self, row: usize) {
        if self.is_asking() {
            let column = self.search.probe.filter(|square| self.asks_for_square(square.0)).map(|square| square.1);
            return column.map_or((), |column| self.judge(Some(Some(column))));
        }
        let again = self.search.standpoint.as_ref().is_some_and(|standpoint| standpoint.row == row);
        self.look_from((!again).then_some(row), true);
        self.announcement = crate::scene::describe_tapes(&self.view());
    }
}
