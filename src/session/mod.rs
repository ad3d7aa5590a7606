//! All that one widget knows, and what commands do to it. Knows nothing of Yew or the browser.

mod background;
mod command;
mod forms;
mod gallery;
mod keys;
mod moves;
mod quiz;
#[cfg(test)]
mod tests;
mod tour;
mod track;

use crate::logic::{Choice, Position};
use crate::options::{Options, Panel, SEARCH, Settings};
use crate::queens::{Moment, State, Tape};
use crate::scene::text::grouped;
use crate::scene::{Standpoint, TreeView, View, fits, narrate};
use crate::spec::Obligations;
use crate::timeline::{Arrival, Census, Sizes, Target, Timeline, Tree};
pub use command::{Command, SPEEDS};
pub use forms::{Field, Forms, PAGES, Page};
pub use gallery::Answer;
use gallery::Gallery;
pub use keys::{Focus, KEYS, KeyUse};
use moves::Moves;
pub use moves::{LONG, Move, Ticket};
pub use quiz::Quiz;
pub use tour::STOPS;
use tour::Tour;

/// What the host must be told, once the screen shows it.
pub enum News {
    Step(State),
    /// The stops of the range are no longer the same.
    Range,
    Options,
    Settled(Ticket, State),
}

/// All that belongs to one search, and is dropped with it.
pub struct Exploration {
    pub timeline: Timeline,
    pub arrival: Arrival,
    pub moment: Moment,
    pub census: Census,
    pub tree: Option<Tree>,
    pub sizes: Sizes,
    /// The node of the tree whose edge is unfolded.
    pub opened_edge: Option<Vec<Choice>>,
    pub gallery: Gallery,
    pub obligations: Option<Obligations>,
    /// The lists of the row above the one in view, for the shift lemma.
    pub above: Option<[Tape; 3]>,
    pub standpoint: Option<Standpoint>,
    pub probe: Option<(usize, usize)>,
    pub quiz: Option<Quiz>,
    /// Why the `source` option is not what runs.
    refusal: Option<String>,
}

impl Exploration {
    fn new(options: &Options) -> Exploration {
        let (puzzle, refusal) =
            options.puzzle().map_or_else(|why| (options.built_in(), Some(why)), |puzzle| (puzzle, None));
        let (mut timeline, arrival, mut census) = (Timeline::new(puzzle), Arrival::default(), Census::new());
        // A fault in the first steps is reported at once, not when the lecturer walks into it.
        for _ in 0..40 {
            if timeline.puzzle.version.is_none() && !census.has_passed(1000) {
                census.advance(&mut timeline);
            }
        }
        let (tree, sizes, opened_edge, gallery, obligations, above, standpoint, probe, quiz) = Default::default();
        let moment = timeline.moment(&arrival);
        Exploration {
            timeline,
            arrival,
            moment,
            census,
            tree,
            sizes,
            opened_edge,
            gallery,
            obligations,
            above,
            standpoint,
            probe,
            quiz,
            refusal,
        }
    }
}

pub struct Session {
    settings: Settings,
    pub options: Options,
    pub search: Exploration,
    moves: Moves,
    pub forms: Forms,
    pub drawers: Vec<Panel>,
    pub help: bool,
    pub tour: Option<Tour>,
    pub playing: bool,
    /// An index into `SPEEDS`.
    pub speed: usize,
    /// The error that the user has closed.
    dismissed: Option<String>,
    /// A passing message, such as that a link was copied.
    pub notice: Option<String>,
    /// What a screen reader should say next.
    pub announcement: String,
    /// Counts the calls of cancel, so that work outside the session can stop too.
    pub cancellations: u32,
    pub news: Vec<News>,
}

impl Session {
    pub fn new(settings: Settings) -> Session {
        let options = Options::read(&settings);
        let (moves, forms, help, tour, playing, dismissed, notice, announcement, cancellations, news) =
            Default::default();
        let (search, drawers, speed) = (Exploration::new(&options), options.drawers(), 1);
        let mut session = Session {
            settings,
            options,
            search,
            moves,
            forms,
            drawers,
            help,
            tour,
            playing,
            speed,
            dismissed,
            notice,
            announcement,
            cancellations,
            news,
        };
        session.open();
        session
    }

    /// Changes some options. An empty value restores the default.
    fn configure(&mut self, changes: &[(&str, &str)]) {
        let (old, edited) = (self.settings.clone(), self.text(&Field::Source));
        self.settings = old.clone().with(changes);
        self.options = Options::read(&self.settings);
        let changed = |names: &[&str]| names.iter().any(|name| old.get(name) != self.settings.get(name));
        let (search, range, by, panels, predict) =
            (changed(&SEARCH), changed(&["from", "to"]), changed(&["by"]), changed(&["panels"]), changed(&["predict"]));
        let placed = changes.iter().any(|change| matches!(change.0, "step" | "solution"));
        let restarted = changed(&["from"]) && self.settings.get("step").or(self.settings.get("solution")).is_none();
        if changed(&["source", "program"]) {
            self.forms.set_aside(edited);
        }
        if range {
            self.forms.clear_range();
        }
        if panels {
            self.drawers = self.options.drawers();
        }
        if search {
            self.drop_moves();
            (self.search, self.playing, self.dismissed) = (Exploration::new(&self.options), false, None);
            self.forms.classified = None;
        }
        if search || placed || restarted {
            self.jump(self.options.start.clone(), search);
        } else if range {
            self.order(Move::To(Target::Step(self.position().step)), None);
        } else if predict {
            self.pose();
        }
        self.news.push(if search || range || by { News::Range } else { News::Options });
        self.refresh();
    }

    /// Changes options for the host. The tour depends on its own, so it ends.
    pub fn obey(&mut self, changes: &[(&str, &str)]) {
        self.visit(None);
        self.configure(changes);
    }

    /// The options that the host and the user have set. The tour is a detour, and is left out.
    pub fn chosen(&self) -> &Settings {
        self.tour.as_ref().map_or(&self.settings, |tour| &tour.before)
    }

    /// The options that open the widget as it is now.
    pub fn bookmark(&self) -> Settings {
        let (settings, settled) = (self.chosen().clone(), self.tour.is_none() && !self.is_opening());
        if settled { settings.with(&[("step", &self.position().step.to_string())]) } else { settings }
    }

    pub fn position(&self) -> &Position {
        &self.search.arrival.at
    }

    pub fn state(&self) -> State {
        self.search.moment.state()
    }

    pub fn view(&self) -> View<'_> {
        let search = &self.search;
        let view = View::new(&search.timeline.puzzle, &search.moment, self.options.peano_numerals);
        let stop = self.tour.as_ref().map(|tour| &STOPS[tour.stop]);
        let view = View { spot: stop.map(|stop| stop.spot), cited_clause: stop.and_then(|stop| stop.clause), ..view };
        View { standpoint: search.standpoint.as_ref(), probe: search.probe, veiled: self.asks_for_cell(), ..view }
    }

    /// The message about bad options or a bad program.
    pub fn error(&self) -> Option<String> {
        let mut errors = self.options.errors.clone();
        errors.extend(self.search.refusal.as_ref().map(|why| format!("{why} Frühwirth’s own program runs instead.")));
        errors.extend(
            self.search
                .timeline
                .fault()
                .map(|(step, fault)| format!("The search stops at step {}. {fault}", grouped(*step))),
        );
        Some(errors.join(" ")).filter(|text| !text.is_empty() && self.dismissed.as_ref() != Some(text))
    }

    pub fn is_open(&self, drawer: Panel) -> bool {
        self.drawers.contains(&drawer)
    }

    /// The panels for a stage of this size. The program makes way for a drawer that the user
    /// opened, and so do the layers if that spares scrolling.
    pub fn panels(&self, width: f32, height: f32) -> Vec<Panel> {
        let mut panels: Vec<Panel> = self.options.panels.iter().copied().filter(|panel| panel.is_on_stage()).collect();
        if panels.len() > 3 && self.drawers.iter().any(|&drawer| !self.options.shows(drawer)) {
            panels.retain(|&panel| panel != Panel::Program);
            let fewer: Vec<Panel> = panels.iter().copied().filter(|&panel| panel != Panel::Layers).collect();
            let fit = |panels: &[Panel]| fits(panels, self.options.n, width, height);
            if !fit(&panels) && fit(&fewer) {
                return fewer;
            }
        }
        panels
    }

    pub fn tree_view(&self) -> Option<TreeView<'_>> {
        let search = &self.search;
        let tree = search.tree.as_ref().filter(|_| self.is_open(Panel::Tree))?;
        Some(TreeView { tree, sizes: &search.sizes, position: self.position(), opened: search.opened_edge.as_deref() })
    }

    fn announce(&mut self) {
        self.announcement = format!("Step {}. {}", grouped(self.position().step), narrate(&self.view()).spoken());
    }

    /// Looks from another row, or with none from the step's own again.
    fn look_from(&mut self, row: Option<usize>, traced: bool) {
        let search = &mut self.search;
        let row = row.filter(|&row| search.moment.layers.row(row).members.is_some());
        search.standpoint =
            row.map(|row| Standpoint { row, tapes: search.timeline.tapes(&search.arrival.at, row), traced });
    }

    /// Works out what the open drawers need for this step.
    fn refresh(&mut self) {
        let above = self.view().row().filter(|&row| row > 1 && self.is_open(Panel::Specification));
        let (tree, proof) =
            (self.is_open(Panel::Tree), self.is_open(Panel::Specification) && self.forms.page == Page::Proof);
        let search = &mut self.search;
        search.above = above.map(|row| search.timeline.tapes(&search.arrival.at, row - 1));
        if tree && search.tree.is_none() {
            search.tree = Some(search.timeline.tree(&search.arrival.at));
        }
        if proof && search.obligations.is_none() {
            search.obligations = Some(Obligations::new(search.timeline.puzzle.clone()));
        }
    }
}
