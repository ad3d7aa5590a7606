//! One line of the editor's copy: its clause's number, its highlighted text, and what the step did with the clause.

use crate::web::components::dispatcher::use_dispatcher;
use crate::web::components::parts::perform;
use picture::with_names_isolated;
use prolog::{Highlighting, Location, TokenClass};
use queens::{ByLayer, Layer};
use std::ops::Range;
use std::rc::Rc;
use stepper::scene::panels::general::{ClauseTag, choosing};
use stepper::session::{ClausePlace, ClausePlaces, Remark};
use stepper::text::LayerColours;
use stepper::text::editor::margin;
use stepper::text::goals::clause_number;
use yew::prelude::*;

/// The rest of a longer line is plain, which bounds the work for a key.
const MAX_STYLED_PIECES: usize = 120;

/// The text, and all that is marked in it.
#[derive(Debug)]
pub struct Decorations<'a> {
    pub text: &'a str,
    pub highlighting: &'a Highlighting,
    pub places: &'a ClausePlaces,
    /// The tags, in the order of their clauses.
    pub tags: &'a [ClauseTag],
    /// The names of the layers' lists, which have their layers' colours.
    pub list_names: Option<&'a ByLayer<Rc<str>>>,
    pub chosen_clause: Option<usize>,
    pub remarks: &'a [Remark],
    /// The offsets that the remarks point at.
    pub flagged: Vec<usize>,
    pub visited: Option<Location>,
    pub brackets: Option<[usize; 2]>,
}

impl Decorations<'_> {
    /// `line` is the range of the line's bytes.
    pub fn row(&self, number: usize, line: &Range<usize>) -> Html {
        let places = self.places.on_line(line);
        let starts_here = |place: &&ClausePlace| place.span.start >= line.start;
        let first = places.iter().find(starts_here).map(|place| place.clause);
        // A clause that has the line to itself colours the whole row. Clauses that share one colour only their text.
        let tag = if let [only] = places { self.tag(only) } else { None };
        let remark = self.remarks.iter().find(|remark| remark.location.is_some_and(|place| place.line == number));
        let class = classes!(
            "line",
            tag.map(|tag| tag.status.class()),
            remark.map(|remark| <&str>::from(remark.severity)),
            self.visited.is_some_and(|place| place.line == number).then_some("visited"),
        );
        html! {
            <div {class} data-line={number.to_string()}>
                if let (Some(first), Some(last)) = (first, places.last()) {
                    <ClauseButton {first} last={last.clause} is_chosen={self.chosen_clause == Some(first)} />
                }
                <code aria-hidden="true">{self.clauses(line, places)}{"\n"}</code>
                if let Some(tag) = tag.filter(|_| first.is_some()) {
                    <span class="tag"><b>{with_names_isolated(&tag.full.to_string()).as_ref()}</b></span>
                }
            </div>
        }
    }

    fn tag(&self, place: &ClausePlace) -> Option<&ClauseTag> {
        self.tags.binary_search_by_key(&place.clause, |tag| tag.clause).ok().map(|index| &self.tags[index])
    }

    fn layer_named(&self, name: &str) -> Option<Layer> {
        Layer::ALL.into_iter().find(|&layer| self.list_names.is_some_and(|names| *names[layer] == *name))
    }

    fn clauses(&self, line: &Range<usize>, places: &[ClausePlace]) -> Html {
        let mut parts = Vec::new();
        let mut start = line.start;
        for place in places.iter().filter(|_| places.len() > 1).take(MAX_STYLED_PIECES) {
            let Some(tag) = self.tag(place) else { continue };
            let span = place.span.start.max(line.start)..place.span.end.min(line.end);
            parts.push(self.tokens(start..span.start));
            start = span.end;
            parts.push(html! { <span class={tag.status.class()}>{self.tokens(span)}</span> });
        }
        parts.push(self.tokens(start..line.end));
        parts.into_iter().collect()
    }

    fn tokens(&self, range: Range<usize>) -> Html {
        let mut parts: Vec<Html> = Vec::new();
        let mut plain_start = range.start;
        for (index, piece) in self.highlighting.pieces_in(range.clone()).iter().enumerate() {
            // While it is being typed in, a token may reach past the end of a clause.
            let span = piece.range.start..piece.range.end.min(range.end);
            let text = &self.text[span.clone()];
            // A name in another script needs an element, which keeps its direction from spreading.
            let is_styled = (piece.style != TokenClass::Plain || !text.is_ascii()) && index < MAX_STYLED_PIECES;
            let is_flagged = self.flagged.iter().any(|offset| span.contains(offset));
            let is_paired = self.brackets.is_some_and(|brackets| brackets.contains(&span.start));
            if is_styled || is_flagged || is_paired {
                let style = self.layer_named(text).map_or(piece.style.into(), |layer| layer.ink().name());
                let class = classes!(style, is_flagged.then_some("flagged"), is_paired.then_some("paired"));
                parts.push(self.text[plain_start..span.start].into());
                parts.push(html! { <span {class}>{text}</span> });
                plain_start = span.end;
            }
        }
        parts.push(self.text[plain_start..range.end].into());
        parts.into_iter().collect()
    }
}

#[derive(Properties, PartialEq, Debug)]
struct ClauseButtonProps {
    /// The indices of the first and the last clause that start on the line.
    first: usize,
    last: usize,
    is_chosen: bool,
}

#[component]
fn ClauseButton(&ClauseButtonProps { first, last, is_chosen }: &ClauseButtonProps) -> Html {
    let onclick = use_dispatcher().handler(move |dispatcher, _| {
        perform(dispatcher, dispatcher.ask(|session| choosing(&session.view().general(), first)));
    });
    let name = format!("Show the unification of clause {}", clause_number(first));
    html! {
        <button type="button" class="number" title={name.clone()} aria-label={name} aria-pressed={is_chosen.to_string()} {onclick}>
            {margin(first, last)}
        </button>
    }
}
