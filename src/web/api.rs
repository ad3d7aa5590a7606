//! What `static/element.js` calls. Values cross as JavaScript would write them.

use super::hosts::{Hosts, page_settings};
use super::{Widget, download};
use crate::export::FORMATS;
use crate::options::{MOVES, NAMES, Settings, one_of, whole_number};
use crate::queens::State;
use crate::session::{Command, Move, Session};
use crate::spec::{Obligations, Outcome, classify_text};
use crate::timeline::{Stops, Target};
use js_sys::{Array, Error, Function, Object, Promise, Reflect};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

/// A deck gets one fragment for each stop, and slows down with many more than this.
const MAX_STOPS: usize = 2000;
/// A count and not a time, so that the speaker's window lists the same stops as the hall's.
const MAX_STOP_HOPS: u32 = 30_000;

pub fn object(fields: &[(&str, JsValue)]) -> JsValue {
    let object = Object::new();
    for (name, value) in fields {
        let _ = Reflect::set(&object, &(*name).into(), value);
    }
    object.into()
}

pub fn state(state: &State) -> JsValue {
    let number = |number: Option<usize>| number.map_or(JsValue::NULL, |number| (number as f64).into());
    let list = |members: &[Option<usize>]| members.iter().copied().map(number).collect::<Array>().into();
    object(&[
        ("step", (state.step as f64).into()),
        ("kind", state.kind.name().into()),
        ("clause", number(state.clause)),
        ("answers", (state.answers as f64).into()),
        ("row", number(state.row)),
        ("column", number(state.column)),
        ("columns", list(&state.columns)),
        ("up", list(&state.up)),
        ("down", list(&state.down)),
    ])
}

pub fn text_or_null(text: Option<String>) -> JsValue {
    text.map_or(JsValue::NULL, JsValue::from)
}

fn error(message: String) -> JsValue {
    Error::new(&message).into()
}

/// The move that a method asks for.
pub fn read_move(method: &str, argument: &JsValue) -> Result<Move, String> {
    let text = (!argument.is_undefined() && !argument.is_null()).then(|| stringify(argument).unwrap_or_default());
    let by = || text.as_ref().map(|text| one_of("by", text, &MOVES)).transpose();
    // Any number past the end lands on the last step, however large.
    let number = |name, least| match argument.as_f64() {
        Some(number) if number >= 1e18 => Ok(u64::MAX),
        _ => whole_number(name, text.as_deref().unwrap_or(""), least, u64::MAX),
    };
    Ok(match method {
        "next" => Move::Next(by()?),
        "prev" => Move::Previous(by()?),
        "seek" => Move::To(Target::Step(number("The step", 0)?)),
        "seekSolution" => Move::To(Target::Answer(number("The solution", 1)?)),
        _ => Move::Stay,
    })
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_name = String)]
    fn stringify(value: &JsValue) -> Result<String, JsValue>;
}

#[wasm_bindgen]
pub struct Core {
    widget: Rc<Widget>,
    /// The attributes, for a page to lay its URL over; none in an embed.
    page: Option<Settings>,
    hosts: RefCell<Option<Hosts>>,
}

#[wasm_bindgen]
impl Core {
    #[wasm_bindgen(constructor)]
    pub fn new(element: &web_sys::Element, script: Function, site: String) -> Core {
        let mut settings = Settings::default();
        for name in NAMES {
            settings.set(name, &element.get_attribute(name).unwrap_or_default());
        }
        let page = element.has_attribute("page").then(|| settings.clone());
        let session = Session::new(page.as_ref().map_or(settings, page_settings));
        let site = if page.is_some() { String::new() } else { site };
        Core { widget: Widget::new(session, script, site), page, hosts: RefCell::default() }
    }

    /// `notify(type, detail)` hears of `step` and `range`.
    pub fn connect(&self, root: web_sys::ShadowRoot, mount: web_sys::Element, notify: Function) {
        if self.hosts.borrow().is_none() {
            self.hosts.replace(Some(Hosts::new(&self.widget, &root, mount, notify, self.page.clone())));
            self.widget.change(&mut |_| {});
        }
    }

    pub fn disconnect(&self) {
        self.hosts.take();
        self.widget.send(Command::Cancel);
    }

    pub fn set(&self, name: &str, value: &str) {
        self.widget.change(&mut |session| session.obey(&[(name, value)]));
    }

    pub fn go(&self, method: &str, argument: &JsValue) -> Promise {
        Promise::new(&mut |resolve, reject| match read_move(method, argument) {
            Ok(to) => {
                self.widget.order(to, Box::new(move |reached| drop(resolve.call1(&JsValue::NULL, &state(reached)))))
            }
            Err(why) => drop(reject.call1(&JsValue::NULL, &error(why))),
        })
    }

    pub fn cancel(&self) {
        self.widget.send(Command::Cancel);
    }

    pub fn state(&self) -> JsValue {
        state(&self.widget.session().state())
    }

    pub fn error(&self) -> JsValue {
        let session = self.widget.session();
        text_or_null(session.forms.source_error.clone().or(session.error()))
    }

    pub fn file(&self, format: &str) -> Promise {
        let (widget, format) = (self.widget.clone(), one_of("The format", format, &FORMATS));
        future_to_promise(
            async move { Ok(download::file(&widget, format.map_err(error)?).await.map_err(error)?.into()) },
        )
    }

    pub fn classify(&self, atom: &str) -> Result<JsValue, JsValue> {
        let found = classify_text(&self.widget.session().search.timeline.puzzle, atom).map_err(error)?;
        let answer = found.answer.map_err(error)?;
        Ok(object(&[
            ("required", found.required.is_ok().into()),
            ("answer", answer.into()),
            ("allowed", found.allowed.is_ok().into()),
        ]))
    }

    pub fn obligations(&self) -> Promise {
        let mut obligations = Obligations::new(self.widget.session().search.timeline.puzzle.clone());
        let mut toil = self.widget.toil();
        future_to_promise(async move {
            while !obligations.is_finished() {
                obligations.advance();
                toil.breathe(&|| "Checking the proof obligations…".into()).await.map_err(error)?;
            }
            let outcome = |outcome: &Outcome| {
                let found =
                    outcome.counterexample.as_ref().map(|found| format!("{} {}", found.formula(), found.reason));
                let mut fields =
                    vec![("checked", (outcome.checked as f64).into()), ("counterexample", text_or_null(found))];
                fields.extend(outcome.shortfall.as_ref().map(|why| ("shortfall", why.into())));
                object(&fields)
            };
            let [model, covered, recurrent] = [0, 1, 2].map(|index| outcome(&obligations.outcomes[index]));
            Ok(object(&[("model", model), ("covered", covered), ("recurrent", recurrent)]))
        })
    }

    /// The steps that a deck walks through. From this call on, the clicker's keys are the deck's.
    pub fn stops(&self) -> Promise {
        let (session, mut toil) = (self.widget.session(), self.widget.toil());
        let (mut timeline, mut stops) =
            (session.search.timeline.clone(), Stops::new(session.options.range, session.options.by, MAX_STOPS));
        stops.opening = Some(session.options.start.clone());
        self.widget.in_deck.set(true);
        future_to_promise(async move {
            for _ in 0..MAX_STOP_HOPS {
                if stops.advance(&mut timeline) || toil.breathe(&|| "Finding this slide’s steps…".into()).await.is_err()
                {
                    break;
                }
            }
            Ok(stops.found.iter().map(|stop| JsValue::from(stop.at.step as f64)).collect::<Array>().into())
        })
    }

    /// The options in force, which the widget's own controls may have changed from its attributes.
    pub fn options(&self) -> JsValue {
        object(&self.widget.session().chosen().all().map(|(name, value)| (name, value.into())))
    }

    pub fn pause(&self) {
        if self.widget.session().playing {
            self.widget.send(Command::Play);
        }
    }

    pub fn leave_deck(&self) {
        self.widget.in_deck.set(false);
    }

    /// Lets a question of predict have the deck's “next”, and tells whether one took it.
    pub fn advance_quiz(&self) -> bool {
        let mut taken = false;
        self.widget.change(&mut |session| taken = session.advance_quiz());
        taken
    }
}
