//! The small components that the bars and drawers are made of.

mod button;
mod dropdown;
mod figure;
mod icon;
mod measured;
mod scroller;
mod select;
mod text_field;
mod words;

pub use button::{Button, CloseButton};
pub use dropdown::{Dropdown, Entry, section};
pub use figure::{Figure, perform};
pub use icon::Icon;
pub use measured::{BoxId, Measured, Measurement, Measurements, SCROLL_BAR};
pub use scroller::Scroller;
pub use select::{Select, SelectItem};
pub use text_field::{TextField, typing};
pub use words::{Alert, styled};
