//! What a session has to say: to the user, to a screen reader, and to its host.

use super::{Exploration, Notification};
use crate::options::Options;
use crate::problem::QueryError;
use crate::text::editor;

#[derive(Debug, Default)]
pub struct Messages {
    /// The error message that has been closed. It stays hidden until its text changes.
    hidden_error: Option<String>,
    notice: Option<String>,
    announcement: String,
    notifications: Vec<Notification>,
}

impl Messages {
    pub(super) fn new(notice: Option<String>) -> Messages {
        Messages { notice, ..Messages::default() }
    }

    /// Joins all that is wrong into one message. Returns `None` if nothing is, or if the message has been closed.
    pub(super) fn error(
        &self,
        options: &Options,
        exploration: &Exploration,
        query_error: Option<&QueryError>,
    ) -> Option<String> {
        let mut sentences: Vec<String> = options.errors.iter().map(ToString::to_string).collect();
        sentences.extend(exploration.fallback().map(ToString::to_string));
        sentences.extend(editor::skipped(exploration.problem().skipped()));
        sentences.extend(exploration.problem().failed_directive());
        sentences.extend(query_error.map(ToString::to_string));
        sentences.extend(exploration.describe_fault());
        let message = sentences.join(" ");
        (!message.is_empty() && self.hidden_error.as_ref() != Some(&message)).then_some(message)
    }

    /// A passing message, such as that a link was copied.
    pub fn notice(&self) -> Option<&str> {
        self.notice.as_deref()
    }

    /// What a screen reader should say next.
    pub fn announcement(&self) -> &str {
        &self.announcement
    }

    pub fn has_notifications(&self) -> bool {
        !self.notifications.is_empty()
    }

    /// `shown` is the error message on screen, if there is one.
    pub(super) fn hide_error(&mut self, shown: Option<String>) {
        if shown.is_some() {
            self.hidden_error = shown;
        }
    }

    pub(super) fn show_error(&mut self) {
        self.hidden_error = None;
    }

    pub(super) fn set_notice(&mut self, notice: Option<String>) {
        self.notice = notice;
    }

    pub(super) fn announce(&mut self, words: String) {
        self.announcement = words;
    }

    pub(super) fn notify(&mut self, notification: Notification) {
        self.notifications.push(notification);
    }

    pub(super) fn take_notifications(&mut self) -> Vec<Notification> {
        std::mem::take(&mut self.notifications)
    }
}
