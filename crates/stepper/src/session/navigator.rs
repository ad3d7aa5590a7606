//! Moving through a search: by the user's commands, by a script, by play, by predict's questions and by a deck.

use super::command::Effect;
use super::configuration::OptionChanges;
use super::moves::{MoveEnd, MoveQueue, Purpose};
use super::player::Dwell;
use super::predict::{Quiz, QuizState};
use super::walk::{Walk, WalkStop};
use super::{Completion, Configuration, Direction, Exploration, Guess, Move, Notification, Player, Predictor, Track};
use crate::options::{By, Key, Options, Scope, Setting};
use crate::scene::{OtherRows, View, describe_tapes, pointer};
use crate::text::grouped;
use prolog::timeline::{Range, Target, Transition};
use std::task::Poll;

/// Owns the search on screen, and all that can move it to another step.
#[derive(Debug)]
pub struct Navigator {
    exploration: Exploration,
    moves: MoveQueue,
    player: Player,
    predictor: Predictor,
    walk: Walk,
    may_user_leave_range: bool,
    cancellations: u32,
}

impl Navigator {
    pub(super) fn new(options: &Options) -> Navigator {
        let mut moves = MoveQueue::default();
        moves.push_first(options.start.clone(), Purpose::Opening);
        Navigator {
            exploration: Exploration::new(options),
            moves,
            player: Player::new(options.looping.is_on()),
            predictor: Predictor::default(),
            walk: Walk::Unlisted,
            may_user_leave_range: false,
            cancellations: 0,
        }
    }

    pub fn exploration(&self) -> &Exploration {
        &self.exploration
    }

    pub(super) fn exploration_mut(&mut self) -> &mut Exploration {
        &mut self.exploration
    }

    pub fn player(&self) -> &Player {
        &self.player
    }

    pub fn predictor(&self) -> &Predictor {
        &self.predictor
    }

    /// The step on screen, without whatever would give away the answer to a question.
    pub(super) fn view<'a>(&'a self, options: &'a Options) -> View<'a> {
        let hides_answer = self.predictor.quiz().is_some_and(Quiz::asks_for_cell);
        self.exploration.view(options, if hides_answer { OtherRows::Hidden } else { OtherRows::Shown })
    }

    pub(super) fn walk_mut(&mut self) -> &mut Walk {
        &mut self.walk
    }

    fn step(&self) -> u64 {
        self.exploration.position().step
    }

    /// The options that open the widget at this step, looking from the same row. There are none until it has opened.
    pub(super) fn place(&self) -> Vec<Setting> {
        if self.moves.is_opening() {
            return Vec::new();
        }
        vec![Setting::Step(Some(self.step())), Setting::Row(self.exploration.pointer().picked_row())]
    }

    /// Whether any move is queued or under way.
    pub fn is_moving(&self) -> bool {
        !self.moves.is_empty()
    }

    /// Whether a move has been started and has not arrived.
    pub fn is_under_way(&self) -> bool {
        self.moves.is_under_way()
    }

    pub(super) fn is_in_range(&self, options: &Options) -> bool {
        (options.range.from..=options.range.to).contains(&self.step())
    }

    /// The steps that the user's own moves keep within.
    fn reach(&self, options: &Options) -> Range {
        if self.may_user_leave_range && !self.player.is_playing() { Range::ALL } else { options.range }
    }

    /// Whether a move in this direction would go nowhere.
    pub fn is_at_end(&self, direction: Direction, options: &Options) -> bool {
        let position = self.exploration.position();
        let range = self.reach(options);
        let is_end = match direction {
            Direction::Forward => self.exploration.timeline().is_last(position) || position.step >= range.to,
            Direction::Back => position.step <= range.from,
        };
        is_end && !self.is_moving()
    }

    /// What to say of a long move, while there is one.
    pub fn progress(&self) -> Option<String> {
        self.moves.describe_progress()
    }

    pub fn track(&self, options: &Options) -> Track {
        Track::new(&self.exploration, self.reach(options), self.moves.destination())
    }

    /// How often the session has been cancelled. Work outside the session watches this, so that it can stop too.
    pub fn cancellations(&self) -> u32 {
        self.cancellations
    }

    /// How long play waits on what is on screen.
    pub fn dwell_ms(&self, options: &Options) -> u32 {
        let is_last_stop = self.stop(options).is_some_and(|index| index + 1 == self.walk.stops().len());
        self.player.dwell_ms(Dwell::of(&self.exploration, &self.predictor, is_last_stop, options))
    }

    /// The index of the walk's stop on screen, or of the last one passed. It is `None` during a move, and until the
    /// stops are listed.
    pub fn stop(&self, options: &Options) -> Option<usize> {
        self.walk.place(self.step(), self.predictor.state(), options.claim).filter(|_| !self.is_moving())
    }

    /// The step at which the walk ends, unless it goes through the pages of the proof.
    pub fn end_of_walk(&self) -> Option<u64> {
        self.walk.stops().last()?.step()
    }

    /// While Share is open the user may pass the ends of the range, so that other ends can be marked.
    pub(super) fn let_user_leave_range(&mut self, is_allowed: bool) {
        self.may_user_leave_range = is_allowed;
    }

    pub(super) fn return_to_range(&mut self, options: &Options) {
        if !self.is_in_range(options) {
            self.moves.push_return_to_range(self.step());
        }
    }

    pub(super) fn queue_for_script(&mut self, to: Move, completion: Completion) {
        self.moves.push_for_script(to, completion);
    }

    pub(super) fn next(&mut self, options: &Options) -> Vec<Effect> {
        self.pause();
        self.go_forward(options)
    }

    /// Shows predict's answer or asks its next question. If there is neither, moves to the next stop.
    fn go_forward(&mut self, options: &Options) -> Vec<Effect> {
        let effects = self.predictor.go_on(&mut self.exploration, &mut self.moves, options);
        if self.predictor.quiz().is_none() {
            self.moves.push_for_user(Move::Next(None));
        }
        effects
    }

    pub(super) fn previous(&mut self) {
        self.pause();
        // The way back from a question about a queen is a queen at a time.
        let by = self.predictor.take_quiz().filter(Quiz::is_about_queen).map(|_| By::Queen);
        self.moves.push_for_user(Move::Previous(by));
    }

    pub(super) fn go(&mut self, target: Target) -> Vec<Effect> {
        self.pause();
        let effects = self.drop_moves();
        self.moves.push_first_for_user(target);
        effects
    }

    pub(super) fn run_to_use(&mut self, clause: usize, direction: Direction) {
        self.pause();
        self.moves.push_for_user(Move::ToUse { clause, direction });
    }

    pub(super) fn step_over(&mut self) {
        self.pause();
        self.moves.push_for_user(Move::Over);
    }

    /// Goes to `target` in place of all other moves.
    fn jump(&mut self, target: Target, purpose: Purpose) -> Vec<Effect> {
        let effects = self.drop_moves();
        self.moves.push_first(target, purpose);
        effects
    }

    fn drop_moves(&mut self) -> Vec<Effect> {
        let completions = self.moves.clear();
        self.complete(completions)
    }

    /// Tells the scripts that wait for these moves where the widget stands.
    fn complete(&self, completions: impl IntoIterator<Item = Completion>) -> Vec<Effect> {
        let notify = |completion| Effect::Notify(Notification::Completed(completion, self.exploration.state()));
        completions.into_iter().map(notify).collect()
    }

    pub(super) fn cancel(&mut self) -> Vec<Effect> {
        self.pause();
        self.cancellations += 1;
        self.drop_moves()
    }

    /// Cancels everything, and frees the memory that only makes moves faster.
    pub(super) fn shut_down(&mut self) -> Vec<Effect> {
        self.exploration.release_memory();
        self.cancel()
    }

    pub(super) fn pause(&mut self) {
        self.player.set_playing(false);
    }

    pub(super) fn player_mut(&mut self) -> &mut Player {
        &mut self.player
    }

    /// Starts to play, if the options ask for a loop.
    pub(super) fn start_loop(&mut self, options: &Options) {
        self.player.set_playing(self.player.is_playing() || options.looping.is_on());
    }

    pub(super) fn toggle_play(&mut self, options: &Options) -> Vec<Effect> {
        self.player.set_playing(!self.player.is_playing());
        if !self.player.is_playing() {
            let mut effects = self.drop_moves();
            effects.push(self.announce_step(options));
            effects
        } else if self.is_at_end(Direction::Forward, options) && !options.looping.is_on() {
            self.jump(Target::Step(0), Purpose::Moving)
        } else {
            self.tick(options)
        }
    }

    /// Makes one move of play.
    pub(super) fn tick(&mut self, options: &Options) -> Vec<Effect> {
        let loops = options.looping.is_on();
        if !self.player.is_playing() || (!loops && self.predictor.is_asking()) {
            return Vec::new();
        }
        match self.stop(options) {
            Some(index) if loops => self.go_to_stop((index + 1) % self.walk.stops().len().max(1)),
            // A loop whose stops are not yet listed simply goes forward, so a long listing does not hold it up.
            _ => self.go_forward(options),
        }
    }

    /// Makes one hop of the first move in the queue. It is ready when that move has ended, or if there is none.
    pub(super) fn advance(&mut self, configuration: &Configuration, now_ms: f64) -> Poll<Vec<Effect>> {
        let options = configuration.options();
        let reach = self.reach(options);
        let (timeline, here) = self.exploration.timeline_and_step();
        self.moves.advance(timeline, here, options, reach, now_ms).map(|end| match end {
            MoveEnd::Arrived { transition, purpose, completion } => {
                let mut effects = self.arrive(transition, purpose, configuration);
                effects.extend(self.complete(completion));
                effects
            }
            MoveEnd::Stayed(completions) => self.complete(completions),
            MoveEnd::Refused(why) => vec![Effect::Notice(Some(why))],
        })
    }

    fn arrive(&mut self, transition: Transition, purpose: Purpose, configuration: &Configuration) -> Vec<Effect> {
        let options = configuration.options();
        let mut effects = Vec::new();
        let has_moved = transition.after != *self.exploration.position();
        if has_moved {
            self.exploration.show(transition);
            effects.push(Effect::Notice(None));
        }
        if self.is_at_end(Direction::Forward, options) && !options.looping.is_on() {
            self.pause();
        }
        if purpose == Purpose::Reopening || (has_moved && purpose != Purpose::Opening) {
            effects.push(Effect::Notify(Notification::Step(self.exploration.state())));
            if !self.player.is_playing() && configuration.tour().is_none_or(|tour| tour.stop().step != self.step()) {
                effects.push(self.announce_step(options));
            }
        }
        effects.extend(if let Purpose::Walking(index) = purpose {
            self.restore_quiz(self.walk.stops().get(index).and_then(WalkStop::quiz), options)
        } else {
            self.predictor.follow_move(has_moved, &mut self.exploration, options)
        });
        if let Some(row) = options.opening_row(self.exploration.report()) {
            self.predictor.look_from(Some(row), &mut self.exploration);
        }
        effects
    }

    fn announce_step(&self, options: &Options) -> Effect {
        Effect::Announce(format!("Step {}. {}", grouped(self.step()), self.view(options).narration().spoken()))
    }

    /// Starts the search that the options ask for, in place of the one on screen.
    pub(super) fn replace_search(&mut self, options: &Options) -> Vec<Effect> {
        // This comes first, so that waiting scripts get a state of the search that their moves belong to.
        let mut effects = self.jump(options.start.clone(), Purpose::Reopening);
        self.exploration = Exploration::new(options);
        self.predictor = Predictor::default();
        effects.extend([Effect::ShowError, Effect::Notice(self.exploration.notice())]);
        effects
    }

    /// Follows a change of options. If it makes a new search, `replace_search` has been called already.
    pub(super) fn follow(&mut self, changes: &OptionChanges, showed_proof: bool, options: &Options) -> Vec<Effect> {
        self.exploration.pointer_mut().recentre();
        let mut effects = Vec::new();
        if !changes.is_new_search() {
            if changes.asks_for_start {
                effects = self.jump(options.start.clone(), Purpose::Moving);
            } else if changes.is_new_range() {
                // The widget stays where it is, unless that now lies outside the range.
                self.moves.push_return_to_range(self.step());
            } else if changes.has_any(&[Key::Predict]) {
                effects = self.predictor.ask(&mut self.exploration, options);
            }
            if changes.has_any(&[Key::Row]) {
                self.predictor.look_from(options.row, &mut self.exploration);
            }
        }
        if changes.is_new_search() || changes.has_any(&[Key::Loop]) {
            self.player.set_playing(options.looping.is_on());
        }
        if changes.is_new_search()
            || changes.affects(Scope::Stops)
            || self.exploration.shows_proof(options) != showed_proof
        {
            self.walk = Walk::Unlisted;
            effects.push(Effect::Notify(Notification::StopsChanged));
        } else {
            effects.push(Effect::Notify(Notification::OptionsChanged));
        }
        effects
    }

    /// Makes one hop of listing the stops of the walk. The result is their number.
    pub(super) fn advance_listing(&mut self, options: &Options) -> Poll<usize> {
        self.walk.advance(&self.exploration, options)
    }

    /// Shows the walk's stop with this index. What it shows does not depend on where the widget was.
    pub(super) fn go_to_stop(&mut self, index: usize) -> Vec<Effect> {
        match self.walk.stops().get(index) {
            Some(&WalkStop::Page(claim)) => return vec![Effect::Configure(vec![Setting::Claim(Some(claim))])],
            Some(&(WalkStop::Step(step) | WalkStop::Quiz { step, .. })) => self.moves.push_to_stop(step, index),
            None => {}
        }
        Vec::new()
    }

    pub(super) fn judge(&mut self, guess: Option<Guess>) -> Vec<Effect> {
        self.predictor.judge(guess, &mut self.exploration, &mut self.moves)
    }

    pub(super) fn restore_quiz(&mut self, state: Option<QuizState>, options: &Options) -> Vec<Effect> {
        self.predictor.restore(state, &mut self.exploration, options)
    }

    pub(super) fn move_pointer(&mut self, down: isize, right: isize, options: &Options) -> Vec<Effect> {
        self.exploration.move_pointer(down, right);
        let numbers = self.view(options).queens.and_then(|queens| pointer::describe(&queens));
        vec![Effect::Announce(numbers.map(|numbers| numbers.to_string()).unwrap_or_default())]
    }

    /// Looks from a row. While a question is open, the square that is pointed at is taken as a guess instead.
    pub(super) fn pick_row(&mut self, row: usize, options: &Options) -> Vec<Effect> {
        if let Some(quiz) = self.predictor.quiz().filter(|quiz| quiz.is_open()) {
            let guess = self.exploration.pointer().square().and_then(|square| quiz.guess_at(square));
            return if guess.is_some() { self.judge(guess) } else { Vec::new() };
        }
        self.exploration.toggle_viewpoint(row);
        let tapes = self.view(options).queens.map(|queens| describe_tapes(&queens));
        vec![Effect::Announce(tapes.unwrap_or_default()), Effect::Notify(Notification::OptionsChanged)]
    }
}
