//! The words for going into the inner search of `findall` or a goal like it, and for coming back.

pub fn open(collector: &str) -> String {
    format!("Inside {collector}")
}

pub fn open_name(collector: &str) -> String {
    format!("Step through the search inside {collector}")
}

pub fn leave(collector: &str) -> String {
    format!("Back to {collector}")
}

pub fn leave_name(collector: &str) -> String {
    format!("Back to the search that calls {collector}")
}

pub fn note(collector: &str) -> String {
    format!("The search inside {collector}.")
}
