//! Long work outside the session. It shows progress and can be cancelled, as a long move does.

use super::time::{SLICE_MS, now_ms, yield_to_browser};
use super::widget::Widget;
use std::rc::Rc;
use stepper::session::LONG_MOVE_MS;

#[derive(Debug, thiserror::Error)]
#[error("Cancelled.")]
pub struct Cancelled;

#[derive(Debug)]
pub struct LongTask {
    widget: Rc<Widget>,
    cancellations_at_start: u32,
    started_at_ms: f64,
    slice_started_at_ms: f64,
}

impl LongTask {
    pub fn start(widget: &Rc<Widget>) -> LongTask {
        let now = now_ms();
        LongTask {
            widget: widget.clone(),
            cancellations_at_start: widget.session().navigator().cancellations(),
            started_at_ms: now,
            slice_started_at_ms: now,
        }
    }

    /// Call this between hops of the work. When a slice is used up, it shows progress and yields to the browser.
    pub async fn pause(&mut self, describe_progress: impl FnOnce() -> String) -> Result<(), Cancelled> {
        let now = now_ms();
        if now - self.slice_started_at_ms >= SLICE_MS {
            if now - self.started_at_ms >= LONG_MOVE_MS {
                self.widget.show_task_progress(describe_progress);
            }
            yield_to_browser().await;
            self.slice_started_at_ms = now_ms();
        }
        if self.widget.session().navigator().cancellations() == self.cancellations_at_start {
            Ok(())
        } else {
            Err(Cancelled)
        }
    }
}

impl Drop for LongTask {
    fn drop(&mut self) {
        self.widget.clear_task_progress();
    }
}
