//! Tells the style sheet when the tapes slide, so that the cursor and the verdict wait for them.

use stepper::options::Align;
use stepper::scene::View;
use yew::prelude::*;

/// What the picture shows, as far as its movements depend on it.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Pose {
    step: u64,
    row: Option<usize>,
    align: Align,
}

impl Pose {
    pub fn of(view: &View) -> Pose {
        let row = view.queens.and_then(|queens| queens.tape_row());
        Pose { step: view.step.position.step, row, align: view.options.align }
    }
}

#[derive(Debug)]
struct History {
    pose: Pose,
    row_changes: u32,
}

/// The classes for the stage. They last until the next pose, so a key pressed meanwhile ends the wait.
#[hook]
pub fn use_row_change(pose: Pose) -> Classes {
    let history = use_mut_ref(|| History { pose, row_changes: 0 });
    let classes = use_memo(pose, |&pose| {
        let mut history = history.borrow_mut();
        let earlier = std::mem::replace(&mut history.pose, pose);
        if earlier.row == pose.row {
            return Classes::new();
        }
        history.row_changes = history.row_changes.wrapping_add(1);
        // An animation starts again only under another name, so two names take turns.
        let turn = if history.row_changes.is_multiple_of(2) { "even" } else { "odd" };
        classes!("new-row", turn, (pose.step > earlier.step).then_some("onward"))
    });
    Classes::clone(&classes)
}
