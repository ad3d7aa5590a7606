//! What the reveal.js plugin calls, and pages may not. `static/bundle.d.ts` declares it.

use super::api::Core;
use super::js;
use super::style::print_scheme;
use super::task::LongTask;
use super::widget::Widget;
use js_sys::{Array, Function, Object, Promise};
use picture::{ColourScheme, Size, svg_file};
use prolog::timeline::Target;
use std::rc::Rc;
use std::task::Poll;
use stepper::export::Handout;
use stepper::options::Key;
use stepper::session::{Clicker, Command, Mirroring, Move, ScreenState};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};

#[wasm_bindgen]
impl Core {
    /// Resolves to the number of stops that a deck walks through. From this call on, the clicker's keys are the deck's.
    #[wasm_bindgen(js_name = listStops)]
    pub fn list_stops(&self) -> Promise {
        self.widget.set_clicker(Clicker::Deck);
        let widget = self.widget.clone();
        let mut task = LongTask::start(&widget);
        future_to_promise(async move {
            loop {
                // A loop walks by itself.
                if widget.session().options().looping.is_on() {
                    return Ok(0.into());
                }
                if let Poll::Ready(count) = widget.update_unseen(|session| session.advance_listing()) {
                    return Ok(count.into());
                }
                if task.pause(|| "Finding this slide’s steps…".into()).await.is_err() {
                    widget.update_unseen(|session| session.apply(Command::CutListingShort));
                }
            }
        })
    }

    pub fn stop(&self) -> Option<usize> {
        let session = self.widget.session();
        session.navigator().stop(session.options())
    }

    #[wasm_bindgen(js_name = goToStop)]
    pub fn go_to_stop(&self, index: usize) {
        self.widget.send(Command::GoToStop(index));
    }

    /// All that decides what the widget shows, as an object of texts. It is undefined during a move.
    pub fn screen(&self) -> JsValue {
        let Some(ScreenState(texts)) = ScreenState::read(&self.widget.session()) else { return JsValue::UNDEFINED };
        js::object(texts.iter().map(|(name, text)| (name.as_str(), text.into())))
    }

    /// Shows what `screen` returned, here or in another window.
    #[wasm_bindgen(js_name = showScreen)]
    pub fn show_screen(&self, screen: &Object) -> Promise {
        let read_pair = |pair: JsValue| {
            let pair: Array = pair.unchecked_into();
            pair.get(0).as_string().zip(pair.get(1).as_string())
        };
        let mut mirroring = Mirroring::new(ScreenState(Object::entries(screen).iter().filter_map(read_pair).collect()));
        let widget = self.widget.clone();
        widget.is_mirroring.set(true);
        future_to_promise(async move {
            while widget.update(|session| mirroring.advance(session)).is_pending() {
                if widget.session().navigator().is_moving() {
                    make_move(&widget, Move::Stay).await;
                }
            }
            Ok(JsValue::UNDEFINED)
        })
    }

    /// From now on, play makes no moves here. The hall's window makes them, and this one mirrors it.
    #[wasm_bindgen(js_name = leavePlayToHall)]
    pub fn leave_play_to_hall(&self) {
        self.widget.keeps_time.set(false);
    }

    /// Goes to the end of the listed stops, finishes the counts, and resolves to the printed pages. A long count is
    /// described to `tell`.
    #[wasm_bindgen(js_name = preparePrint)]
    pub fn prepare_print(&self, tell: Function) -> Promise {
        let widget = self.widget.clone();
        future_to_promise(async move {
            let end = widget.session().navigator().end_of_walk();
            make_move(&widget, end.map_or(Move::Stay, |step| Move::To(Target::Step(step)))).await;
            let is_claim_set = widget.session().configuration().chosen().is_set(Key::Claim);
            let mut handout = Handout::new(widget.session().on_screen().export_source(), is_claim_set);
            let mut task = LongTask::start(&widget);
            while handout.advance().is_pending() {
                let describe = || {
                    let progress = handout.progress().unwrap_or_default();
                    let _ = tell.call1(&JsValue::NULL, &progress.as_str().into());
                    progress
                };
                task.pause(describe).await.map_err(js::error)?;
            }
            let scheme = print_scheme(widget.session().options().theme);
            Ok(PrintedPages { handout, scheme }.into())
        })
    }

    /// Stops play when the slide is left. A loop only rests, and goes on when it is in sight again.
    pub fn pause(&self) {
        if self.widget.session().navigator().player().is_playing() && !self.widget.session().options().looping.is_on() {
            self.widget.send(Command::TogglePlay);
        }
    }

    #[wasm_bindgen(js_name = leaveDeck)]
    pub fn leave_deck(&self) {
        self.widget.set_clicker(Clicker::Widget);
    }
}

#[wasm_bindgen]
#[derive(Debug)]
pub struct PrintedPages {
    handout: Handout,
    scheme: ColourScheme,
}

#[wasm_bindgen]
impl PrintedPages {
    pub fn count(&self) -> usize {
        self.handout.page_count()
    }

    pub fn svg(&mut self, index: usize, width: f32, height: f32) -> String {
        svg_file(&self.handout.page(index, Size::new(width, height)), self.scheme)
    }
}

async fn make_move(widget: &Rc<Widget>, to: Move) {
    let arrival = Promise::new(&mut |resolve, _reject| {
        widget.queue_move(to.clone(), move |_| drop(resolve.call0(&JsValue::NULL)));
    });
    // Nothing rejects this promise.
    let _ = JsFuture::from(arrival).await;
}
