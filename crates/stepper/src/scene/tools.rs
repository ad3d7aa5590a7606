//! A panel's heading, and the small buttons in it or under the panel.

use crate::options::Setting;
use crate::scene::signs::{LEAST_TARGET, Sign};
use crate::scene::{Action, Group, Picture};
use picture::{Ink, Rect, Scale, Style, Text, boxes};

/// The height of a tool, in ems of its font.
const HEIGHT: f32 = 1.65;

#[derive(Debug)]
pub struct Tool {
    /// The key keeps the focus on the tool while its neighbours come and go.
    pub key: i32,
    pub sign: Option<Sign>,
    pub words: String,
    /// What a screen reader calls the tool.
    pub name: String,
    pub action: Action,
    /// A tool that is on has a heavy border.
    pub is_on: bool,
    pub class: &'static str,
}

impl Tool {
    pub fn worded(key: i32, words: impl Into<String>, name: impl Into<String>, action: Action) -> Tool {
        Tool { key, sign: None, words: words.into(), name: name.into(), action, is_on: false, class: "tool" }
    }

    pub fn signed(sign: Sign, name: impl Into<String>, action: Action) -> Tool {
        Tool { sign: Some(sign), ..Tool::worded(-1 - sign as i32, "", name, action) }
    }

    pub fn setting(key: i32, words: &str, name: &str, setting: Setting) -> Tool {
        Tool::worded(key, words, name, Action::Choose(vec![setting]))
    }

    fn width(&self, scale: Scale) -> f32 {
        let sign = if self.sign.is_some() { scale.small } else { 0.0 };
        (sign + scale.note_font().width(&Text::from(&self.words)) + scale.gap).max(tool_height(scale))
    }

    fn draw(self, picture: &mut Picture, rect: Rect, scale: Scale) {
        let style = if self.is_on {
            Style::stroke(Ink::Pointer, 2.0 * scale.hairline).on(Ink::Used)
        } else {
            Style::stroke(Ink::Rule, scale.hairline).on(Ink::Card)
        };
        let group = Group { key: Some(self.key), ..Group::button(self.class, self.name, self.action) };
        picture.group(group, |picture| {
            picture.rect(rect, scale.gap / 2.0, style);
            let mut face = rect.narrowed(scale.gap / 2.0);
            if let Some(sign) = self.sign {
                sign.draw(picture, face.take_left(scale.small).centre(), scale.small, Ink::Text);
            }
            if !self.words.is_empty() {
                picture.centred(face.centre(), scale.note_font().in_ink(Ink::Text), self.words);
            }
        });
    }
}

pub fn tool_height(scale: Scale) -> f32 {
    (HEIGHT * scale.small).max(LEAST_TARGET)
}

pub fn tools_width(tools: &[Tool], scale: Scale) -> f32 {
    tools.iter().map(|tool| scale.gap / 3.0 + tool.width(scale)).sum()
}

/// Draws a panel's title and its tools in `row`. The remark stands beside the title if there is room.
pub fn draw_heading(picture: &mut Picture, mut row: Rect, scale: Scale, title: &str, remark: &str, tools: Vec<Tool>) {
    draw_tools(picture, tools, &mut row, scale);
    picture.group(Group::of("title"), |picture| {
        boxes::label(picture, &mut row, scale.title_font().in_ink(Ink::Muted), title);
        boxes::label(picture, &mut row, scale.note_font(), remark);
    });
}

/// Draws the tools at the right of `row`, and cuts their room off it.
pub fn draw_tools(picture: &mut Picture, tools: Vec<Tool>, row: &mut Rect, scale: Scale) {
    let mut strip = row.take_right(tools_width(&tools, scale));
    picture.group(Group::of("tools"), |picture| {
        for tool in tools {
            strip.take_left(scale.gap / 3.0);
            let place = strip.take_left(tool.width(scale));
            tool.draw(picture, Rect::around(place.centre(), place.width, tool_height(scale)), scale);
        }
    });
}
