//! The field for the program: a see-through textarea over a highlighted copy, so that undo, selection and input methods
//! are the browser's own. The two wrap their lines alike, are as tall as the text, and scroll together in one box.

use super::copy::{batch_of, batches};
use super::line::Decorations;
use crate::web::components::dispatcher::{Dispatcher, use_dispatcher};
use crate::web::components::dom;
use crate::web::components::parts::typing;
use gloo::timers::callback::Timeout;
use prolog::{Highlighting, Location};
use queens::ByLayer;
use std::ops::Range;
use std::rc::Rc;
use stepper::scene::panels::general::{ClauseTag, clause_in_use};
use stepper::session::{ClausePlaces, Command, Field, Remark, Session};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlTextAreaElement};
use yew::prelude::*;

/// The pause in typing after which the search follows the text.
const PAUSE_MS: u32 = 500;

#[derive(Properties, Clone, PartialEq, Debug)]
pub struct CodeProps {
    text: Rc<str>,
    is_typing: bool,
    remarks: Vec<Remark>,
    visited: Option<Location>,
    visits: u32,
    places: ClausePlaces,
    step: u64,
    tags: Rc<[ClauseTag]>,
    list_names: Option<ByLayer<Rc<str>>>,
    chosen_clause: Option<usize>,
    /// The lines of the clause that the step is about.
    followed: Option<[usize; 2]>,
}

impl CodeProps {
    pub fn read(session: &Session) -> CodeProps {
        let editor = session.editor();
        let view = session.view();
        let view = view.general();
        let places = editor.clause_places();
        let followed = clause_in_use(&view).and_then(|clause| places.of_clause(clause));
        let line_of = |offset| Location::of(offset, editor.text()).line;
        // Beside an error, the tags of an earlier text's search would be taken for more errors.
        let tagged =
            if editor.pictured_text(session.exploration()).is_some() { 0 } else { view.program().clauses().len() };
        CodeProps {
            text: editor.text().clone(),
            is_typing: editor.is_typing(),
            remarks: editor.remarks().list().to_vec(),
            visited: editor.remarks().visited().and_then(|remark| remark.location),
            visits: editor.remarks().visits(),
            step: view.step.position.step,
            tags: (0..tagged).filter_map(|clause| ClauseTag::of(&view, clause)).collect(),
            list_names: session.exploration().puzzle().map(|puzzle| puzzle.listing().list_names()),
            chosen_clause: view.chosen_clause(),
            followed: followed.map(|place| [line_of(place.span.start), line_of(place.span.end)]),
            places,
        }
    }

    fn locations(&self) -> impl Iterator<Item = Location> {
        self.remarks.iter().filter_map(|remark| remark.location)
    }

    /// The lines that the editor may have to scroll to, which need rows wherever they are.
    fn destinations(&self) -> impl Iterator<Item = usize> {
        let remarked = self.locations().next().into_iter().chain(self.visited).map(|place| place.line);
        remarked.chain(self.followed.into_iter().flatten())
    }
}

#[component]
pub fn Code(props: &CodeProps) -> Html {
    let dispatcher = use_dispatcher();
    let elements = Elements { scroller: use_node_ref(), copy: use_node_ref(), textarea: use_node_ref() };
    let highlighting = use_memo(props.text.clone(), |text| Highlighting::of(text));
    let near_view = use_state_eq(|| 0..2);
    let caret = use_state_eq(|| None);
    let look = Callback::from({
        let elements = elements.clone();
        let near_view = near_view.setter();
        let caret = caret.setter();
        move |()| {
            near_view.set(elements.batches_near_view().unwrap_or_default());
            caret.set(elements.caret());
        }
    });
    let earlier = use_mut_ref(|| None);
    use_effect_with(props.clone(), {
        let elements = elements.clone();
        let dispatcher = dispatcher.clone();
        let look = look.clone();
        move |props| {
            elements.update(props, earlier.replace(Some(props.clone())).as_ref(), &dispatcher);
            look.emit(());
        }
    });
    use_effect_with(props.is_typing.then(|| props.text.clone()), {
        let dispatcher = dispatcher.clone();
        move |typed| {
            let end_typing = move || dispatcher.send(Command::EndTyping);
            let timer = typed.is_some().then(|| Timeout::new(PAUSE_MS, end_typing));
            move || drop(timer)
        }
    });

    let decorations = Decorations {
        text: &props.text,
        highlighting: &highlighting,
        places: &props.places,
        tags: &props.tags,
        list_names: props.list_names.as_ref(),
        chosen_clause: props.chosen_clause,
        remarks: &props.remarks,
        flagged: props.locations().filter(|_| !props.is_typing).map(|place| place.offset_in(&props.text)).collect(),
        visited: props.visited,
        brackets: caret.and_then(|units| highlighting.brackets_at(offset_of_unit(&props.text, units))),
    };
    let is_detailed = |batch| near_view.contains(&batch) || props.destinations().any(|line| batch_of(line) == batch);
    let digits = (props.places.last_clause().unwrap_or(0) + 1).to_string().len();
    html! {
        <div class="code" tabindex="-1" ref={elements.scroller} onscroll={look.reform(|_| ())}>
            <div class="sheet" ~style={format!("--digits:{digits}")}>
                <textarea
                    ref={elements.textarea}
                    aria-label="The program"
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                    oninput={typing(&dispatcher, Field::Source)}
                    onkeydown={dispatcher.handler(on_key)}
                    onkeyup={look.reform(|_| ())}
                    onclick={look.reform(|_| ())}
                    onselectionchange={look.reform(|_| ())}
                />
                <div class="copy" ref={elements.copy}>{batches(&decorations, is_detailed)}</div>
            </div>
        </div>
    }
}

fn on_key(dispatcher: &Dispatcher, event: KeyboardEvent) {
    match event.key().as_str() {
        "Enter" if event.ctrl_key() || event.meta_key() => dispatcher.send(Command::Submit(Field::Source)),
        "Escape" => dom::release_focus(&event),
        _ => {}
    }
}

/// Each method returns `None` while the elements are not in the page.
#[derive(Clone, Debug)]
struct Elements {
    scroller: NodeRef,
    copy: NodeRef,
    textarea: NodeRef,
}

impl Elements {
    /// The batches in view, with one to spare on each side.
    fn batches_near_view(&self) -> Option<Range<usize>> {
        let scroller: HtmlElement = self.scroller.cast()?;
        let batches = self.copy.get()?.child_nodes();
        let indices: Vec<u32> = (0..batches.length()).collect();
        let top_of = |index| batches.item(index).map_or(0, |batch| batch.unchecked_into::<HtmlElement>().offset_top());
        let starting_above = |y: i32| indices.partition_point(|&index| top_of(index) <= y);
        let top = scroller.scroll_top();
        Some(starting_above(top).saturating_sub(2)..starting_above(top + scroller.client_height()) + 1)
    }

    /// The caret's offset in UTF-16 units, as the browser counts.
    fn caret(&self) -> Option<usize> {
        let textarea: HtmlTextAreaElement = self.textarea.cast()?;
        Some(textarea.selection_end().ok()?? as usize)
    }

    /// Sets the textarea's text and caret, and scrolls, which markup cannot. `earlier` is `None` when the editor has
    /// just opened.
    fn update(&self, props: &CodeProps, earlier: Option<&CodeProps>, dispatcher: &Dispatcher) -> Option<()> {
        let textarea: HtmlTextAreaElement = self.textarea.cast()?;
        let mut is_replaced = false;
        if earlier.is_none_or(|earlier| earlier.text != props.text) {
            // The props may lag a key behind, and writing to a textarea ends its undo history.
            let text = dispatcher.ask(|session| session.editor().text().clone());
            is_replaced = textarea.value() != *text;
            if is_replaced {
                textarea.set_value(&text);
                self.go_to(props.locations().next().unwrap_or(Location::START), &props.text);
            }
        }
        if props.visited.is_some() && earlier.is_none_or(|earlier| earlier.visits != props.visits) {
            dom::focus_in_place(&textarea);
            return self.go_to(props.visited?, &props.text);
        }
        // The search that typing brings must not scroll the caret out of sight.
        let has_moved = earlier.is_some_and(|it| it.step != props.step && it.places == props.places && !it.is_typing);
        if has_moved || is_replaced {
            let [first, last] = props.followed?;
            self.show_line(last);
            self.show_line(first);
        }
        Some(())
    }

    fn go_to(&self, place: Location, text: &str) -> Option<()> {
        let textarea: HtmlTextAreaElement = self.textarea.cast()?;
        let caret = text[..place.offset_in(text)].encode_utf16().count() as u32;
        textarea.set_selection_range(caret, caret).ok()?;
        self.show_line(place.line).or_else(|| self.scroller.cast().map(|it: HtmlElement| it.set_scroll_top(0)))
    }

    /// Scrolls as little as will do. `scrollIntoView` would scroll the host's page too.
    fn show_line(&self, number: usize) -> Option<()> {
        let scroller: HtmlElement = self.scroller.cast()?;
        let line: HtmlElement = scroller.query_selector(&format!("[data-line='{number}']")).ok()??.unchecked_into();
        let least_top = line.offset_top() + line.offset_height() - scroller.client_height();
        scroller.set_scroll_top(scroller.scroll_top().max(least_top).min(line.offset_top()));
        Some(())
    }
}

/// The offset in bytes that lies `units` UTF-16 units into `text`.
fn offset_of_unit(text: &str, units: usize) -> usize {
    let mut passed = 0;
    for (offset, c) in text.char_indices() {
        if passed >= units {
            return offset;
        }
        passed += c.len_utf16();
    }
    text.len()
}
