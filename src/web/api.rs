//! What `static/element.js` calls. `static/bundle.d.ts` declares it.

use super::arguments::{self, BadArgument};
use super::download::ExportSource;
use super::hosts::{Host, Keeper, Mounted};
use super::surroundings::Surroundings;
use super::task::LongTask;
use super::widget::Widget;
use super::{download, js, style};
use js_sys::{Function, Promise};
use queens::Puzzle;
use queens::spec::{CheckOutcome, Obligation, Obligations, classify_text};
use std::cell::RefCell;
use std::rc::Rc;
use stepper::options::{Key, OneOf, Setting, Settings, Syntax};
use stepper::session::{Command, Move, Session};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;
use web_sys::{Element, ShadowRoot};

#[wasm_bindgen]
#[derive(Debug)]
pub struct Core {
    pub(super) widget: Rc<Widget>,
    host: Host,
    keeper: Option<Rc<Keeper>>,
    mounted: RefCell<Option<Mounted>>,
}

/// The element's life cycle.
#[wasm_bindgen]
impl Core {
    #[wasm_bindgen(constructor)]
    pub fn new(element: &Element, script_text: Function, site: String, surroundings: Surroundings) -> Core {
        let attribute = |&key: &Key| Some(Setting::parse(key, &element.get_attribute(key.name())?));
        let attributes = Settings::default().with(Key::ALL.iter().filter_map(attribute));
        let host = if element.has_attribute("page") {
            Host::Page { attributes: Box::new(attributes.clone()) }
        } else {
            Host::Embed { site }
        };
        let mut session = Session::new(host.opening_settings(attributes));
        if host.stands_alone() {
            session.invite_newcomer();
        }
        session.set_on_slide(host.is_framed());
        let keeper = Keeper::start(element, &host, &mut session);
        Core { widget: Widget::new(session, script_text, surroundings), host, keeper, mounted: RefCell::default() }
    }

    /// Draws the widget in `mount`. `notify(type, detail)` is called with the type `step` after a move, `stops` when
    /// the stops of a deck change, and `change` after a change of options or of a question. In a deck, it is also
    /// called with `drawn` after each render.
    pub fn connect(&self, root: &ShadowRoot, mount: Element, notify: Function) {
        if self.mounted.borrow().is_none() {
            style::adopt_sheet(root);
            self.mounted.replace(Some(Mounted::new(&self.widget, &self.host, self.keeper.as_ref(), mount, notify)));
        }
    }

    pub fn disconnect(&self) {
        self.mounted.take();
        self.widget.detach();
    }

    /// Resumes the background work, since the element has come into sight.
    pub fn wake(&self) {
        self.widget.wake();
    }

    pub fn set(&self, name: &str, text: &str) {
        if let Some(key) = Key::named(name) {
            self.widget.update(|session| session.set_options(vec![Setting::parse(key, text)]));
        }
    }
}

/// The element's members.
#[wasm_bindgen]
impl Core {
    pub fn ready(&self) -> Promise {
        self.go(Ok(Move::Stay))
    }

    pub fn next(&self, by: &JsValue) -> Promise {
        self.go(arguments::next(by))
    }

    pub fn prev(&self, by: &JsValue) -> Promise {
        self.go(arguments::previous(by))
    }

    pub fn seek(&self, step: &JsValue) -> Promise {
        self.go(arguments::seek(step))
    }

    #[wasm_bindgen(js_name = seekSolution)]
    pub fn seek_solution(&self, solution: &JsValue) -> Promise {
        self.go(arguments::seek_solution(solution))
    }

    pub fn cancel(&self) {
        self.widget.send(Command::Cancel);
    }

    pub fn state(&self) -> JsValue {
        js::state(&self.widget.session().exploration().state())
    }

    pub fn error(&self) -> JsValue {
        let session = self.widget.session();
        let in_editor = session.editor().refusal().map(ToString::to_string);
        js::nullable(in_editor.or_else(|| session.error()))
    }

    pub fn inspect(&self) -> Result<JsValue, JsValue> {
        let inspection = prolog::inspect(&self.widget.session().exploration().step().inspector).map_err(js::error)?;
        Ok(js::inspection(&inspection))
    }

    pub fn export(&self, format: &str) -> Promise {
        let format = OneOf.parse(format).map_err(|why| BadArgument { subject: "The format", why });
        let widget = self.widget.clone();
        future_to_promise(async move {
            let file = download::file(&widget, format.map_err(js::error)?, ExportSource::Options).await;
            file.map(|file| file.blob.into()).map_err(js::error)
        })
    }

    pub fn classify(&self, atom: &str) -> Result<JsValue, JsValue> {
        let puzzle = self.specified_puzzle()?;
        let found = classify_text(&puzzle, atom).map_err(js::error)?;
        let is_answer = found.answer.map_err(js::error)?;
        Ok(js::object([
            ("required", found.required.is_ok().into()),
            ("answer", is_answer.into()),
            ("allowed", found.allowed.is_ok().into()),
        ]))
    }

    pub fn obligations(&self) -> Promise {
        let mut obligations = match self.specified_puzzle() {
            Ok(puzzle) => Obligations::new(puzzle),
            Err(why) => return Promise::reject(&why),
        };
        let mut task = LongTask::start(&self.widget);
        future_to_promise(async move {
            while obligations.advance().is_pending() {
                task.pause(|| "Checking the proof obligations…".into()).await.map_err(js::error)?;
            }
            let outcome = |obligation| js::nullable(obligations.outcome(obligation).map(outcome_object));
            Ok(js::object([
                ("model", outcome(Obligation::Model)),
                ("covered", outcome(Obligation::Covered)),
                ("recurrent", outcome(Obligation::Recurrent)),
            ]))
        })
    }

    fn specified_puzzle(&self) -> Result<Rc<Puzzle>, JsValue> {
        self.widget.session().exploration().problem().specified().cloned().map_err(js::error)
    }

    fn go(&self, to: Result<Move, BadArgument>) -> Promise {
        match to {
            Ok(to) => Promise::new(&mut |resolve, _reject| {
                self.widget.queue_move(to.clone(), move |state| {
                    let _ = resolve.call1(&JsValue::NULL, &js::state(state));
                });
            }),
            Err(why) => Promise::reject(&js::error(why)),
        }
    }
}

fn outcome_object(outcome: &CheckOutcome) -> JsValue {
    let counterexample = outcome.counterexample.as_ref().map(|found| format!("{} {}", found.formula(), found.reason));
    let mut fields = vec![("checked", js::number(outcome.checked)), ("counterexample", js::nullable(counterexample))];
    if let Some(shortfall) = &outcome.shortfall {
        fields.push(("shortfall", shortfall.to_string().into()));
    }
    js::object(fields)
}
