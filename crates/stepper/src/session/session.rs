//! The session, which routes commands to its parts and lends the parts out for reading.

use super::command::Effect;
use super::exploration::{Needs, merge_jobs};
use super::share::Share;
use super::{
    Command, Completion, Configuration, Drawers, Editor, Exploration, Field, Forms, Job, Messages, Move, NamedView,
    Navigator, Notification, OnScreen, OwnText, ShareChange, ShareDraft,
};
use crate::options::{Key, Options, Panel, Scope, Setting, Settings, SpecificationTab};
use crate::problem::{Comparison, MOST_COMPARED_STEPS};
use crate::scene::View;
use crate::scene::panels::proof;
use prolog::Position;
use prolog::timeline::Target;
use std::task::Poll;

/// All that one widget knows.
#[derive(Debug)]
pub struct Session {
    configuration: Configuration,
    navigator: Navigator,
    /// The comparison outlasts a search, so that no program is counted twice.
    comparison: Comparison,
    drawers: Drawers,
    editor: Editor,
    forms: Forms,
    share: Share,
    messages: Messages,
}

impl Session {
    /// The new session stands at step 0. The move to where the options open it is queued, and not yet made.
    pub fn new(settings: Settings) -> Session {
        let mut configuration = Configuration::new(settings);
        let navigator = Navigator::new(configuration.options());
        configuration.fit_to(navigator.exploration().problem());
        // The editor shows where the error is.
        let has_error =
            navigator.exploration().has_bad_source() || !navigator.exploration().problem().skipped().is_empty();
        configuration.edit_access.is_asked |= has_error && configuration.options().shows(Panel::Menu);
        let options = configuration.options();
        let mut comparison = Comparison::new(MOST_COMPARED_STEPS);
        navigator.exploration().enter_in(&mut comparison, options);
        let mut session = Session {
            drawers: Drawers::new(options),
            editor: Editor::new(options, navigator.exploration()),
            forms: Forms::default(),
            share: Share::default(),
            messages: Messages::new(navigator.exploration().notice()),
            configuration,
            navigator,
            comparison,
        };
        session.refresh();
        session
    }

    pub fn configuration(&self) -> &Configuration {
        &self.configuration
    }

    pub fn navigator(&self) -> &Navigator {
        &self.navigator
    }

    /// Lets a mirror set what no command sets exactly, such as a verdict that another window has reached.
    pub(super) fn steer(&mut self, act: impl FnOnce(&mut Navigator, &Options) -> Vec<Effect>) {
        let effects = act(&mut self.navigator, self.configuration.options());
        self.perform(effects);
        self.refresh();
    }

    pub fn drawers(&self) -> &Drawers {
        &self.drawers
    }

    pub fn editor(&self) -> &Editor {
        &self.editor
    }

    pub fn forms(&self) -> &Forms {
        &self.forms
    }

    pub fn messages(&self) -> &Messages {
        &self.messages
    }

    pub fn on_screen(&self) -> OnScreen<'_> {
        OnScreen::new(&self.configuration, &self.navigator, &self.comparison, &self.drawers)
    }

    /// What is being made in Share.
    pub fn share(&self) -> ShareDraft<'_> {
        self.share.draft(self.on_screen())
    }

    pub fn options(&self) -> &Options {
        self.configuration.options()
    }

    pub fn exploration(&self) -> &Exploration {
        self.navigator.exploration()
    }

    pub fn position(&self) -> &Position {
        self.exploration().position()
    }

    pub fn view(&self) -> View<'_> {
        self.on_screen().view()
    }

    /// The options that would open the widget as it is now.
    pub fn bookmark(&self) -> Settings {
        self.configuration.bookmark(self.navigator.place())
    }

    /// The text that a field shows.
    pub fn text(&self, field: &Field) -> String {
        match field {
            Field::Source => self.editor.text().to_string(),
            _ => self.forms.text(field, &self.configuration, self.exploration()),
        }
    }

    /// The message on screen about bad options, a bad query or a bad program.
    pub fn error(&self) -> Option<String> {
        self.messages.error(self.options(), self.exploration(), self.forms.query_error())
    }

    /// Does what the user asks. A move is only queued: [`Session::advance_move`] makes it.
    pub fn apply(&mut self, command: Command) {
        let was_sharing = self.drawers.is_open(Panel::Share);
        let is_deliberate = command.is_deliberate();
        if is_deliberate {
            self.end_typing();
        }
        self.route(command);
        if is_deliberate {
            self.editor.withdraw_offer();
        }
        if was_sharing && !self.drawers.is_open(Panel::Share) {
            self.navigator.return_to_range(self.configuration.options());
        }
        self.refresh();
    }

    /// Changes options for the host. This ends the tour, which needs options of its own.
    pub fn set_options(&mut self, changes: Vec<Setting>) {
        self.leave_tour();
        self.configure(changes);
    }

    /// Queues a script's move.
    pub fn queue_move(&mut self, to: Move, completion: Completion) {
        self.navigator.queue_for_script(to, completion);
    }

    /// Offers the tour if no option is set, since the user may then never have seen the page.
    pub fn invite_newcomer(&mut self) {
        self.configuration.invite_newcomer();
    }

    /// Takes back the texts of earlier visits. None of them is run.
    pub fn recover(&mut self, texts: Vec<OwnText>) {
        self.editor.recover(texts);
    }

    /// Says whether the widget is in a deck or a frame, where the program is read-only until the editor is asked for.
    pub fn set_on_slide(&mut self, is_on_slide: bool) {
        self.configuration.edit_access.is_on_slide = is_on_slide;
    }

    pub fn take_notifications(&mut self) -> Vec<Notification> {
        self.messages.take_notifications()
    }

    /// Makes one hop of the first move in the queue. It is ready when that move has ended, or if there is none.
    pub fn advance_move(&mut self, now_ms: f64) -> Poll<()> {
        self.navigator.advance(&self.configuration, now_ms).map(|effects| {
            self.perform(effects);
            self.refresh();
        })
    }

    /// Makes one hop of listing the stops for a deck or a loop. The result is their number.
    pub fn advance_listing(&mut self) -> Poll<usize> {
        self.navigator.advance_listing(self.configuration.options())
    }

    /// Makes one hop of each job that nobody waits for. The result is a job that has just ended, in which case the
    /// caller should redraw and call again, or `None` if no work is left.
    pub fn advance_background(&mut self) -> Poll<Option<Job>> {
        if self.options().looping.is_on() && !self.navigator.walk_mut().is_listed() {
            return self.advance_listing().map(|_| Some(Job::Stops));
        }
        // These jobs take turns, since any of them may be long.
        let needs = self.needs();
        let survey = self.navigator.exploration_mut().advance_survey(needs);
        let mut comparison = Poll::Ready(None);
        if self.options().shows(Panel::Compare) && self.comparison.counting().is_some() {
            comparison = self.comparison.advance().map(|()| Some(Job::Comparison));
        }
        merge_jobs([survey, self.share.advance(), comparison])
    }

    fn route(&mut self, command: Command) {
        let Session { configuration, navigator, drawers, editor, forms, messages, .. } = self;
        let options = configuration.options();
        let mut effects = Vec::new();
        match command {
            Command::Next => effects = navigator.next(options),
            Command::Previous => navigator.previous(),
            Command::Go(target) => effects = navigator.go(target),
            Command::RunToUse { clause, direction } => navigator.run_to_use(clause, direction),
            Command::StepOver => navigator.step_over(),
            Command::Cancel => effects = navigator.cancel(),
            Command::TogglePlay => effects = navigator.toggle_play(options),
            Command::Tick => effects = navigator.tick(options),
            Command::SetSpeed(speed) => navigator.player_mut().set_speed(speed),
            Command::Guess(guess) => effects = navigator.judge(Some(guess)),
            Command::GoToStop(index) => effects = navigator.go_to_stop(index),
            Command::CutListingShort => navigator.walk_mut().cut_short(),
            Command::Attach => navigator.start_loop(options),
            Command::Detach => effects = navigator.shut_down(),

            Command::Choose(changes) => self.choose(changes),
            Command::ShowView(view) => self.show_view(&view),
            Command::VisitStop(index) => self.visit_tour_stop(index),
            Command::LeaveTour => self.leave_tour(),

            Command::ToggleDrawer(drawer) => drawers.toggle(drawer, options),
            Command::TogglePopup(popup) => drawers.toggle_popup(popup),
            Command::ClosePopup(popup) => drawers.close_popup(popup),
            Command::DismissError => effects.push(Effect::HideError),
            Command::Notify(notice) => messages.set_notice(notice),

            Command::PointAtSquare(square) => navigator.exploration_mut().pointer_mut().set_square(square),
            Command::PointAt(variable) => navigator.exploration_mut().pointer_mut().point_at(variable),
            Command::Pan(pan) => navigator.exploration_mut().pointer_mut().pan_by(pan),
            Command::Recentre => navigator.exploration_mut().pointer_mut().recentre(),
            Command::LoadAnswers(numbers) => navigator.exploration_mut().gallery_mut().want(numbers),
            Command::MovePointer { down, right } => effects = navigator.move_pointer(down, right, options),
            Command::PickRow(row) => match navigator.exploration().pointer().square() {
                Some(square) if forms.is_pinning() => self.route(Command::Pin(square)),
                // A tap must be able to move the trial queen.
                Some(_) if navigator.view(options).invites_to_try() => {}
                _ => effects = navigator.pick_row(row, options),
            },

            Command::Type(Field::Source, text) => {
                editor.write(&text);
                // The editor must stay under the caret, whatever screen the text brings.
                configuration.edit_access.is_asked = true;
            }
            Command::EndTyping => self.end_typing(),
            Command::Submit(Field::Source) => _ = editor.visit_mistake(),
            Command::Fill(Field::Source, text) => effects = editor.open(&text, None, Vec::new(), configuration),
            Command::OpenFile { name, text } => effects = editor.open(&text, Some(name), Vec::new(), configuration),
            Command::NoteSaved => editor.note_saved(),
            Command::ToggleEditor => self.toggle_editor(),
            Command::VisitRemark(index) => editor.visit(index),
            Command::ReadProgram(program) => effects = editor.read_program(program, configuration),
            Command::OpenBuiltIn(program) => effects = editor.open_built_in(program, configuration),
            Command::OpenExample(example) => effects = editor.open_example(example, configuration),
            Command::ReturnToText(index) => effects = editor.return_to_text(index, configuration),
            Command::CheckProof if editor.visit_refusal() => {}
            Command::CheckProof => self.route(Command::TurnTo(SpecificationTab::Proof)),
            // The query waits in its field unless the program can run with it.
            Command::Submit(Field::Query) if editor.refusal().is_some() => {
                let typed = forms.draft(&Field::Query).map(|draft| draft.trim().to_string());
                if let Some(query) = typed.or(options.query.clone()) {
                    effects = editor.ask_despite_errors(&query, options);
                }
                if !effects.is_empty() {
                    forms.discard(&Field::Query);
                }
            }
            Command::ShowProof => self.choose(proof::opening(&self.view())),

            Command::Type(field, text) => forms.write(field, text),
            Command::Submit(field) => effects = forms.submit(&field, configuration, navigator.exploration()),
            Command::Fill(field, text) => {
                forms.write(field.clone(), text);
                self.route(Command::Submit(field));
            }
            Command::Abandon(field) => forms.discard(&field),
            Command::Pin(square) => effects = forms.toggle_pin(square, configuration, navigator.exploration()),
            Command::TogglePinning => effects = forms.toggle_pinning(),
            Command::TurnTo(tab) => {
                drawers.open(Panel::Specification, options);
                effects.push(Effect::Configure(vec![Setting::Tab(
                    Some(tab).filter(|&tab| tab != SpecificationTab::default()),
                )]));
            }
            Command::MarkRange(mark) => effects = forms.mark_range(mark, configuration, navigator.exploration()),
            Command::ChangeShare(change) => effects = self.change_share(change),
        }
        self.perform(effects);
    }

    fn perform(&mut self, effects: Vec<Effect>) {
        for effect in effects {
            match effect {
                Effect::Apply(command) => self.route(command),
                Effect::Configure(changes) => self.configure(changes),
                Effect::OpenEditor => self.open_editor(),
                Effect::ChangeBehindSearch(setting) => self.change_behind_search(setting),
                Effect::Notice(notice) => self.messages.set_notice(notice),
                Effect::Announce(words) => self.messages.announce(words),
                Effect::HideError => self.messages.hide_error(self.error()),
                Effect::ShowError => self.messages.show_error(),
                Effect::Notify(notification) => self.messages.notify(notification),
            }
        }
    }

    /// Changes options for the user, and clears those that the change makes meaningless.
    fn choose(&mut self, changes: Vec<Setting>) {
        let mut keys = changes.iter().map(Setting::key);
        if keys.clone().any(|key| key.scope() == Scope::Search || matches!(key, Key::Predict | Key::By)) {
            self.leave_tour();
        }
        if keys.any(|key| key == Key::Claim) {
            self.navigator.pause();
        }
        let changes = self.configuration.complete_choice(changes, self.navigator.exploration().problem());
        self.configure(changes);
    }

    /// Changes exactly these options, and has each part follow them.
    pub(super) fn configure(&mut self, settings: Vec<Setting>) {
        let earlier_text = self.editor.own_text(&self.configuration);
        let showed_proof = self.on_screen().shows_proof();
        let changes = self.configuration.change(settings);
        if changes.has_any(&[Key::Source, Key::Program]) {
            self.editor.follow_options(earlier_text, self.configuration.options());
        }
        if changes.has_any(&[Key::Panels]) {
            self.drawers.reset(self.configuration.options());
        }
        self.forms.follow(&changes);
        let mut effects = Vec::new();
        if changes.is_new_search() {
            effects = self.navigator.replace_search(self.configuration.options());
        }
        self.configuration.fit_to(self.navigator.exploration().problem());
        if changes.has_any(&[Key::Panels]) {
            self.configuration.follow_panels();
        }
        if changes.is_new_search() {
            self.editor.follow_search(self.configuration.options(), self.navigator.exploration());
            self.navigator.exploration().enter_in(&mut self.comparison, self.configuration.options());
        }
        effects.extend(self.navigator.follow(&changes, showed_proof, self.configuration.options()));
        if changes.has_any(&[Key::Claim, Key::Claims, Key::Panels]) {
            effects.extend(self.on_screen().spoken_proof_page().map(Effect::Announce));
        }
        self.perform(effects);
        self.refresh();
    }

    fn show_view(&mut self, view: &NamedView) {
        if let Some(drawer) = view.drawer {
            return self.route(Command::ToggleDrawer(drawer));
        }
        self.leave_tour();
        self.change_screen(view.settings(self.options()));
    }

    fn visit_tour_stop(&mut self, index: usize) {
        let way_back = self.bookmark();
        let Some(tour) = self.configuration.visit_tour_stop(index, way_back) else { return self.leave_tour() };
        let settings = tour.settings().all();
        self.messages.announce(format!("{} {}", tour.stop().title, tour.stop().text));
        self.navigator.pause();
        self.change_screen(settings);
    }

    fn leave_tour(&mut self) {
        if let Some(way_back) = self.configuration.end_tour() {
            self.configure(way_back);
        }
    }

    /// Changes the options, and closes whatever they do not ask for.
    fn change_screen(&mut self, changes: Vec<Setting>) {
        self.configure(changes);
        self.drawers = Drawers::new(self.configuration.options());
    }

    fn toggle_editor(&mut self) {
        if self.on_screen().is_editing() {
            self.configuration.edit_access.is_asked = false;
        } else {
            self.open_editor();
        }
    }

    fn open_editor(&mut self) {
        self.leave_tour();
        self.drawers = Drawers::new(self.configuration.options());
        self.configuration.edit_access.is_asked = true;
    }

    /// Has the search follow what has been typed, if anything has. A search that had ended is shown at its new end.
    fn end_typing(&mut self) {
        if !self.editor.is_typing() {
            return;
        }
        let step = self.position().step;
        let had_ended = step > 0 && self.exploration().timeline().is_last(self.position());
        let effects = self.editor.end_typing(self.configuration.options(), step);
        self.perform(effects);
        if self.forms.draft(&Field::Query).is_some() {
            self.route(Command::Submit(Field::Query));
        } else if let Some(last) = self.exploration().survey().totals().last().filter(|_| had_ended) {
            self.route(Command::Go(Target::Step(last.step)));
        }
    }

    fn change_behind_search(&mut self, setting: Setting) {
        self.configuration.change(vec![setting]);
        self.configuration.fit_to(self.navigator.exploration().problem());
        self.messages.notify(Notification::OptionsChanged);
    }

    fn change_share(&mut self, change: ShareChange) -> Vec<Effect> {
        let shown = OnScreen::new(&self.configuration, &self.navigator, &self.comparison, &self.drawers);
        self.share.change(change, shown)
    }

    fn needs(&self) -> Needs {
        Needs::new(self.options(), &self.drawers)
    }

    /// Works out what the open drawers show, after any change.
    fn refresh(&mut self) {
        let needs = self.needs();
        self.navigator.exploration_mut().prepare_survey(needs);
        self.forms.check_atom(self.configuration.options(), self.navigator.exploration());
        self.refresh_share();
    }

    fn refresh_share(&mut self) {
        self.navigator.let_user_leave_range(self.drawers.is_open(Panel::Share));
        self.share.follow(OnScreen::new(&self.configuration, &self.navigator, &self.comparison, &self.drawers));
    }
}
