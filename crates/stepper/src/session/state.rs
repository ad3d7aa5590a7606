//! A session, and all that can be read from it.

use super::drawers::Drawers;
use super::moves::{MoveQueue, Purpose};
use super::player::{LOOP_REST_MS, MOVES_PER_PAGE, MOVES_PER_QUESTION, Player};
use super::predict::Quiz;
use super::share::Sharing;
use super::tour::Tour;
use super::walk::Walk;
use super::{Direction, Editor, Exploration, Field, Forms, Notification, Question, Speed, Track};
use crate::export::{ExportInput, ViewState};
use crate::options::{By, Key, Options, Panel, Setting, Settings};
use crate::problem::{Comparison, MOST_COMPARED_STEPS, State};
use crate::scene::{OtherRows, PanelKind, View};
use crate::text::{grouped, query};
use picture::Size;
use prolog::timeline::Target;
use prolog::{Fault, Position};

/// What floats over the picture, one at a time.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Popup {
    Help,
    Views,
}

#[derive(Debug)]
pub struct Session {
    pub(super) settings: Settings,
    /// Always resolved from `settings`, and fitted to the search that runs.
    pub(super) options: Options,
    pub(super) exploration: Exploration,
    /// It outlasts a search, so that no program is counted twice.
    pub(super) comparison: Comparison,
    pub(super) moves: MoveQueue,
    pub(super) player: Player,
    pub(super) quiz: Option<Quiz>,
    /// None until a deck or a loop needs it, and again when the stops change.
    pub(super) walk: Option<Walk>,
    pub(super) tour: Option<Tour>,
    pub(super) forms: Forms,
    pub(super) editor: Editor,
    pub(super) drawers: Drawers,
    pub(super) sharing: Sharing,
    pub(super) popup: Option<Popup>,
    pub(super) invites_to_tour: bool,
    pub(super) is_pinning: bool,
    /// The message that the user has closed.
    pub(super) dismissed_error: Option<String>,
    pub(super) notice: Option<String>,
    pub(super) announcement: String,
    pub(super) cancellations: u32,
    pub(super) notifications: Vec<Notification>,
}

impl Session {
    /// It stands at step 0, with a move to where the options open it still to be worked on.
    pub fn new(settings: Settings) -> Session {
        let mut options = Options::resolve(&settings);
        let exploration = Exploration::new(&options);
        options.fit_to(exploration.problem());
        let mut comparison = Comparison::new(MOST_COMPARED_STEPS);
        exploration.enter_in(&mut comparison, &options);
        let mut moves = MoveQueue::default();
        moves.push_first(options.start.clone(), Purpose::Opening);
        let mut session = Session {
            notice: exploration.notice(),
            exploration,
            comparison,
            drawers: Drawers::new(&options),
            editor: Editor::new(&options),
            player: Player { playing: options.looping.is_on(), ..Player::default() },
            settings,
            options,
            moves,
            quiz: None,
            walk: None,
            tour: None,
            forms: Forms::default(),
            sharing: Sharing::default(),
            popup: None,
            invites_to_tour: false,
            is_pinning: false,
            dismissed_error: None,
            announcement: String::new(),
            cancellations: 0,
            notifications: Vec::new(),
        };
        session.prepare_sharing();
        session
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The options that the host and the user have set. The tour is a detour, and is left out.
    pub fn chosen(&self) -> &Settings {
        self.tour.as_ref().map_or(&self.settings, Tour::way_back)
    }

    /// The options that open the widget as it is now.
    pub fn bookmark(&self) -> Settings {
        let mut settings = self.chosen().clone();
        if self.tour.is_none() && !self.moves.is_opening() {
            settings.apply(Setting::Step(Some(self.position().step)));
        }
        settings
    }

    pub fn exploration(&self) -> &Exploration {
        &self.exploration
    }

    pub fn position(&self) -> &Position {
        self.exploration.position()
    }

    pub fn state(&self) -> State {
        self.exploration.state()
    }

    pub fn view(&self) -> View<'_> {
        let hides_answer = self.quiz.as_ref().is_some_and(Quiz::asks_for_cell);
        let other_rows = if hides_answer { OtherRows::Hidden } else { OtherRows::Shown };
        let view = self.exploration.view(&self.options, other_rows);
        View {
            comparison: Some(&self.comparison),
            highlight: self.tour.as_ref().map(|tour| tour.stop().highlight),
            ..view
        }
    }

    /// What an export draws.
    pub fn export_source(&self) -> ExportInput<'_> {
        let view = self.view();
        let view_state = ViewState {
            viewpoint: view.queens.and_then(|queens| queens.viewpoint.cloned()),
            other_rows: view.queens.map_or(OtherRows::Shown, |queens| queens.other_rows),
            pan: view.pan,
        };
        let mut options = self.options.clone();
        // With no stage, a drawer that the user has opened is all there is to see.
        if !self.has_stage() {
            options.panels.extend(self.drawer_opened_by_user());
        }
        ExportInput {
            problem: self.exploration.problem(),
            timeline: self.exploration.timeline(),
            stop: &self.exploration.step().transition,
            options,
            view_state,
            comparison: &self.comparison,
            subtree_sizes: self.exploration.subtree_sizes(),
        }
    }

    pub fn has_stage(&self) -> bool {
        self.options.panels.iter().any(|&panel| PanelKind::of(panel).is_picture())
    }

    /// The panels for a stage of this size.
    pub fn stage_panels(&self, size: Size) -> Vec<Panel> {
        self.drawers.stage_panels(&self.options, &self.view(), size)
    }

    pub fn drawers(&self) -> &[Panel] {
        self.drawers.list()
    }

    pub(super) fn drawer_opened_by_user(&self) -> Option<Panel> {
        self.drawers.opened_by_user(&self.options)
    }

    /// Whether the proof is on the stage. Forward and back then turn its pages.
    pub fn shows_proof(&self) -> bool {
        self.options.shows(Panel::Proof) && self.exploration.problem().specified().is_ok()
    }

    pub fn shows_help(&self) -> bool {
        self.popup == Some(Popup::Help)
    }

    pub fn lists_views(&self) -> bool {
        self.popup == Some(Popup::Views)
    }

    pub fn invites_to_tour(&self) -> bool {
        self.invites_to_tour
    }

    /// An index into `STOPS`.
    pub fn tour_stop(&self) -> Option<usize> {
        self.tour.as_ref().map(Tour::index)
    }

    pub fn question(&self) -> Option<Question> {
        self.quiz.as_ref().map(Quiz::question)
    }

    /// Whether a question of predict is waiting for its answer.
    pub fn is_asking(&self) -> bool {
        self.quiz.as_ref().is_some_and(Quiz::is_open)
    }

    pub fn forms(&self) -> &Forms {
        &self.forms
    }

    /// What a field shows.
    pub fn text(&self, field: &Field) -> String {
        if let Some(draft) = self.forms.draft(field) {
            return draft.into();
        }
        match field {
            Field::Step => grouped(self.position().step),
            Field::Solution => grouped(self.position().answers),
            Field::From => self.settings.text(Key::From).unwrap_or_default(),
            Field::To => self.settings.text(Key::To).unwrap_or_default(),
            Field::Query => self.query_text(),
            Field::Source => self.options.program_text().into(),
            Field::Atom | Field::Variable(_) => String::new(),
        }
    }

    /// The message about bad options or a bad program.
    pub fn error(&self) -> Option<String> {
        let mut messages: Vec<String> = self.options.errors.iter().map(ToString::to_string).collect();
        if let Some(why) = self.exploration.refusal() {
            messages.push(why.to_string());
        }
        messages.extend(self.forms.query_error().map(ToString::to_string));
        if let Some(halt) = self.exploration.timeline().fault() {
            let why = halt.fault.describe(self.exploration.timeline().program().operators());
            messages.push(format!("The search stops at step {}. {why}", grouped(halt.step)));
            if let Some(puzzle) = self.exploration.puzzle()
                && !puzzle.goal().has_edge()
                && matches!(halt.fault, Fault::BranchTooLong | Fault::TermsTooLarge)
            {
                messages.push(query::no_edge(puzzle.n()));
            }
        }
        let message = messages.join(" ");
        let is_dismissed = self.dismissed_error.as_ref() == Some(&message);
        (!message.is_empty() && !is_dismissed).then_some(message)
    }

    /// A passing message, such as that a link was copied.
    pub fn notice(&self) -> Option<&str> {
        self.notice.as_deref()
    }

    /// What a screen reader should say next.
    pub fn announcement(&self) -> &str {
        &self.announcement
    }

    pub fn is_playing(&self) -> bool {
        self.player.playing
    }

    pub fn speed(&self) -> Speed {
        self.player.speed
    }

    /// Whether play goes round and round the walk.
    pub fn loops(&self) -> bool {
        self.options.looping.is_on()
    }

    /// How long play waits at this screen.
    pub fn dwell_ms(&self) -> u32 {
        if !self.loops() {
            self.ms_at_step()
        } else if self.shows_proof() {
            MOVES_PER_PAGE * self.speed().ms_per_move()
        } else if self.quiz.is_some() {
            MOVES_PER_QUESTION * self.speed().ms_per_move()
        } else if self.stop().is_some_and(|index| index + 1 == self.stops().len()) {
            self.ms_at_step().max(LOOP_REST_MS)
        } else {
            self.ms_at_step()
        }
    }

    fn ms_at_step(&self) -> u32 {
        let stands_out = self.exploration.report().answer.is_some() && self.options.by != By::Solution;
        if stands_out { self.speed().ms_at_answer() } else { self.speed().ms_per_move() }
    }

    pub fn is_moving(&self) -> bool {
        !self.moves.is_empty()
    }

    /// Whether a move has been started and has not arrived.
    pub fn is_under_way(&self) -> bool {
        self.moves.is_under_way()
    }

    /// Whether a move in this direction would go nowhere.
    pub fn is_at_end(&self, direction: Direction) -> bool {
        let position = self.position();
        let range = self.reach();
        let is_end = match direction {
            Direction::Forward => self.exploration.timeline().is_last(position) || position.step >= range.to,
            Direction::Back => position.step <= range.from,
        };
        is_end && !self.is_moving()
    }

    /// What to say of a long move.
    pub fn progress(&self) -> Option<String> {
        if !self.moves.is_long() {
            return None;
        }
        let reached = grouped(self.moves.step_reached()?);
        Some(match self.moves.target().and_then(numbered_step) {
            Some(step) => format!("At step {reached} of {}…", grouped(step)),
            None => format!("Searching, at step {reached}…"),
        })
    }

    pub fn track(&self) -> Track {
        let destination = self.moves.target().and_then(numbered_step);
        Track::new(&self.exploration, self.reach(), destination)
    }

    /// Counts the calls of cancel, so that work outside the session can stop too.
    pub fn cancellations(&self) -> u32 {
        self.cancellations
    }

    pub fn has_notifications(&self) -> bool {
        !self.notifications.is_empty()
    }
}

fn numbered_step(target: &Target) -> Option<u64> {
    match target {
        Target::Step(step) if *target != Target::END => Some(*step),
        _ => None,
    }
}
