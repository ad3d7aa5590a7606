//! The field for the program: a see-through textarea over a highlighted copy, so that undo, selection and input methods
//! are the browser's own. The two are as large as the text, and scroll together in one box.

use super::copy::HighlightedCopy;
use crate::web::components::dispatcher::{Dispatcher, use_dispatcher};
use crate::web::components::dom;
use crate::web::components::parts::typing;
use gloo::timers::callback::Timeout;
use prolog::{Highlighting, Location, normalize};
use std::ops::Range;
use std::rc::Rc;
use stepper::session::{Command, Field, Remark, Session};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlTextAreaElement};
use yew::prelude::*;

/// The pause in typing after which the remarks are made anew.
const REVIEW_DELAY_MS: u32 = 400;
/// Lines are highlighted in batches of this many, with one to spare above the view and one below.
const BATCH: usize = 10;

#[derive(Properties, Clone, PartialEq, Debug)]
pub struct CodeProps {
    text: Rc<str>,
    pub remarks: Vec<Remark>,
    is_review_due: bool,
    visited: Option<Location>,
    visits: u32,
}

impl CodeProps {
    pub fn read(session: &Session) -> CodeProps {
        let editor = session.editor();
        CodeProps {
            text: shown_text(session).into(),
            remarks: editor.remarks().to_vec(),
            is_review_due: editor.is_review_due(),
            visited: editor.visited().and_then(|remark| remark.location),
            visits: editor.visits(),
        }
    }

    fn locations(&self) -> impl Iterator<Item = Location> {
        self.remarks.iter().filter_map(|remark| remark.location)
    }
}

/// The editor's text, with the line ends that a textarea has.
fn shown_text(session: &Session) -> String {
    normalize(&session.text(&Field::Source))
}

#[component]
pub fn Code(props: &CodeProps) -> Html {
    let dispatcher = use_dispatcher();
    let elements = Elements { scroller: use_node_ref(), textarea: use_node_ref() };
    let highlighting = use_memo(props.text.clone(), |text| Highlighting::of(text));
    let line_count = props.text.split('\n').count();
    let near_view = use_state_eq(|| 0..0);
    let caret = use_state_eq(|| None);
    let follow = Callback::from({
        let elements = elements.clone();
        let near_view = near_view.setter();
        let caret = caret.setter();
        move |()| {
            near_view.set(elements.lines_near_view(line_count).unwrap_or_default());
            caret.set(elements.caret());
        }
    });
    let earlier = use_mut_ref(|| None);
    use_effect({
        let props = props.clone();
        let elements = elements.clone();
        let dispatcher = dispatcher.clone();
        let follow = follow.clone();
        move || {
            elements.update(&props, earlier.replace(Some(props.clone())).as_ref(), &dispatcher);
            follow.emit(());
        }
    });
    use_effect_with(props.is_review_due.then(|| props.text.clone()), {
        let dispatcher = dispatcher.clone();
        move |unreviewed| {
            let review = move || dispatcher.send(Command::Review);
            let timer = unreviewed.is_some().then(|| Timeout::new(REVIEW_DELAY_MS, review));
            move || drop(timer)
        }
    });

    let copy = HighlightedCopy {
        text: &props.text,
        highlighting: &highlighting,
        near_view: (*near_view).clone(),
        remarks: &props.remarks,
        flagged: props.locations().filter(|_| !props.is_review_due).map(|place| place.offset_in(&props.text)).collect(),
        visited: props.visited,
        brackets: caret.and_then(|units| highlighting.brackets_at(offset_of_unit(&props.text, units))),
    };
    let digits = line_count.to_string().len().to_string();
    html! {
        <div class="code" tabindex="-1" ref={elements.scroller} onscroll={follow.reform(|_| ())}>
            <div class="sheet" data-digits={digits}>
                <div class="copy" aria-hidden="true">{copy.rows()}</div>
                <textarea
                    ref={elements.textarea}
                    aria-label="The program"
                    wrap="off"
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                    oninput={typing(&dispatcher, Field::Source)}
                    onkeydown={dispatcher.handler(on_key)}
                    onkeyup={follow.reform(|_| ())}
                    onclick={follow.reform(|_| ())}
                    onselectionchange={follow.reform(|_| ())}
                />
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
    textarea: NodeRef,
}

impl Elements {
    fn lines_near_view(&self, line_count: usize) -> Option<Range<usize>> {
        let scroller: HtmlElement = self.scroller.cast()?;
        let copy: HtmlElement = scroller.query_selector(".copy").ok()??.unchecked_into();
        let line_height = f64::from(copy.offset_height().max(1)) / line_count as f64;
        let batch_at = |y: i32| (f64::from(y) / line_height) as usize / BATCH;
        let first = batch_at(scroller.scroll_top()).saturating_sub(1);
        let last = batch_at(scroller.scroll_top() + scroller.client_height()) + 1;
        Some(first * BATCH + 1..(last + 1) * BATCH + 1)
    }

    /// The caret's offset in UTF-16 units, as the browser counts.
    fn caret(&self) -> Option<usize> {
        let textarea: HtmlTextAreaElement = self.textarea.cast()?;
        Some(textarea.selection_end().ok()?? as usize)
    }

    /// Sets the textarea's text and caret, which markup cannot. `earlier` is `None` when the editor has just opened.
    fn update(&self, props: &CodeProps, earlier: Option<&CodeProps>, dispatcher: &Dispatcher) -> Option<()> {
        let textarea: HtmlTextAreaElement = self.textarea.cast()?;
        if earlier.is_none_or(|earlier| earlier.text != props.text) {
            // The props may lag a key behind, and writing to a textarea ends its undo history.
            let text = dispatcher.ask(shown_text);
            if textarea.value() != text {
                textarea.set_value(&text);
                self.go_to(props.locations().next().unwrap_or(Location::START), &props.text);
            }
        }
        if earlier.is_some_and(|earlier| earlier.visits != props.visits) {
            dom::focus_in_place(&textarea);
            self.go_to(props.visited?, &props.text);
        }
        Some(())
    }

    /// Puts the caret at `place`, and scrolls it to the middle. `scrollIntoView` would scroll the host's page too.
    fn go_to(&self, place: Location, text: &str) -> Option<()> {
        let textarea: HtmlTextAreaElement = self.textarea.cast()?;
        let caret = text[..place.offset_in(text)].encode_utf16().count() as u32;
        textarea.set_selection_range(caret, caret).ok()?;

        let scroller: HtmlElement = self.scroller.cast()?;
        let line = scroller.query_selector(&format!("[data-line='{}'] code", place.line)).ok()?;
        let line: Option<HtmlElement> = line.map(JsCast::unchecked_into);
        let x = line.as_ref().map_or(0, |line| line.offset_left() + width_before(place, line));
        let y = line.as_ref().map_or(0, HtmlElement::offset_top);
        let width = scroller.client_width();
        scroller.set_scroll_left(if x < width { 0 } else { x - width / 2 });
        scroller.set_scroll_top(y - scroller.client_height() / 2);
        Some(())
    }
}

/// Estimates how far along its line a place is, taking all characters to be equally wide.
fn width_before(place: Location, line: &HtmlElement) -> i32 {
    let length = line.text_content().unwrap_or_default().chars().count();
    (f64::from(line.offset_width()) * place.column as f64 / length as f64) as i32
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
