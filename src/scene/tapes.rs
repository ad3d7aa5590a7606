//! The tapes panel: one row's three lists under one cursor.
//!
//! A cell is drawn at the place that it has in row 1's list, and the whole strip is moved by the
//! row's offset. So a cell is the same element from every row, and a change of row is a slide.

use super::board::is_numbered;
use super::text::{Face, plain, shorten};
use super::{Anchor, Font, Group, Ink, Path, Picture, Rect, Region, Style, View};
use crate::logic::{Printer, Term};
use crate::queens::{Event, Layer, Tape};

/// Where the cells go. Column 1 starts at `x`; `margin` cells are shown on each side of the board.
struct Rack {
    x: f32,
    y: f32,
    pitch: f32,
    height: f32,
    margin: i32,
    n: i32,
    size: f32,
}

impl Rack {
    fn cells(&self, layer: Layer, first: i32, last: i32) -> Rect {
        let (x, y) = (self.x + (first - 1) as f32 * self.pitch, self.y + layer as usize as f32 * self.height);
        Rect::new(x, y, (last - first + 1) as f32 * self.pitch, self.height)
    }
}

pub fn draw(picture: &mut Picture, view: &View, area: Rect) {
    let n = view.puzzle.n as i32;
    let size = (area.w / 42.0).min(area.h / 10.5).max(12.0).min(area.h / 8.0).min(area.w / 20.0);
    let roomy = area.w > size * 36.0 && area.w / n as f32 > size * 1.9;
    let (label, tail, header) =
        (size * if roomy { 6.0 } else { 2.4 }, size * 1.9, size * if roomy { 1.7 } else { 3.0 });
    let margin = if roomy && n <= 16 { 2 } else { 1 };
    let tallest = (area.h - header - size * 0.3) / 3.0;
    let pitch = ((area.w - label - tail) / (n + 2 * margin) as f32).min(tallest * 1.3);
    let height = tallest.min((pitch * 1.3).max(size * 3.0));
    let width = label + pitch * (n + 2 * margin) as f32 + tail;
    let whole = Rect::around(area.centre(), width, header + 3.0 * height + size * 0.3);
    let rack = Rack { x: whole.x + label + pitch * margin as f32, y: whole.y + header, pitch, height, margin, n, size };

    for layer in Layer::ALL {
        let opened = picture.open();
        strip(picture, view, &rack, layer);
        let (_, y) = rack.cells(layer, 1, 1).centre();
        let name = Font::new(size * 1.3, Face::Bold, Ink::of(layer));
        picture.text((whole.x, if roomy { y - size * 0.55 } else { y }), name, layer.list());
        if roomy {
            picture.text(
                (whole.x, y + size * 0.75),
                Font::new(size * 0.88, Face::Regular, Ink::Muted),
                &motion(view, layer),
            );
        }
        picture.close(opened, Group::of("tape"));
        let cells = rack.cells(layer, 1, n);
        picture.regions.push((Region::Tape(layer), cells));
        picture
            .regions
            .push((Region::Strip(layer), Rect { x: whole.x, w: whole.w, y: cells.y + 4.0, h: cells.h - 8.0 }));
    }

    let column = view.square().map(|square| square.1);
    let cursor = column.map(|k| Rect { h: 3.0 * height, ..rack.cells(Layer::Columns, k as i32, k as i32) });
    let stopped = !view.blockers().is_empty() || view.moment.event == Event::DeadEnd;
    let style = Style::stroke(if stopped { Ink::Clash } else { Ink::Text }, (pitch * 0.07).clamp(2.0, 6.0));
    picture.frame("cursor", cursor, pitch * 0.16, style);
    picture.regions.extend(cursor.map(|cursor| (Region::Cursor, cursor)));

    let every = (size * if n < 10 { 0.9 } else { 1.4 } / pitch).ceil().clamp(1.0, 32.0) as usize;
    for k in (1..=n).filter(|&k| is_numbered(k as usize, every, column)) {
        let (face, ink) =
            if column == Some(k as usize) { (Face::Bold, Ink::Text) } else { (Face::Regular, Ink::Muted) };
        picture.centred(
            (rack.cells(Layer::Columns, k, k).centre().0, rack.y - size * 0.85),
            Font::new(size, face, ink),
            &k.to_string(),
        );
    }
    let ink = if view.standpoint.is_some() { Ink::Pointer } else { Ink::Muted };
    let (title, room) = (title(view), if roomy { rack.x - whole.x } else { width });
    picture.text((whole.x, whole.y + size * 0.8), Font::new(size, Face::Regular, ink).fitting(&title, room), &title);
}

fn title(view: &View) -> String {
    view.row().map_or("In the query".into(), |row| format!("As row {row} sees them"))
}

/// What a screen reader says for the tapes.
pub fn describe(view: &View) -> String {
    let lists = Layer::ALL.map(|layer| {
        let members = view.tapes()[layer as usize].list.members().iter().zip(1..=view.puzzle.n);
        let held = members.filter(|(member, _)| !matches!(member, Term::Var(_)));
        let held: Vec<String> =
            held.map(|(member, k)| format!("{} in cell {k}", Printer::BRIEF.print(member))).collect();
        format!("{}: {}.", layer.list(), if held.is_empty() { "all free".into() } else { held.join(", ") })
    });
    plain(&format!("The three lists. {}. {}", title(view), lists.join(" ")))
}

/// How many cells a list moves to the left for each row down.
fn shift(view: &View, layer: Layer) -> i32 {
    let offset = |row| view.moment.layers.row(row).offsets[layer as usize];
    offset(2) - offset(1)
}

fn motion(view: &View, layer: Layer) -> String {
    match shift(view, layer) {
        _ if view.puzzle.queens < 2 => layer.noun().replace("-diagonal", ""),
        0 => "stays".into(),
        left @ 1.. => format!("← {left} per row"),
        right => format!("→ {} per row", -right),
    }
}

fn strip(picture: &mut Picture, view: &View, rack: &Rack, layer: Layer) {
    let (moment, tape) = (view.moment, &view.tapes()[layer as usize]);
    let row = view.row().or(moment.tape_row).unwrap_or(1);
    // The query's own Ds still has the cell that clause (2) takes off for the last row.
    let untaken = if view.row().is_none() { shift(view, layer).min(0) } else { 0 };
    let offset = moment.layers.row(row).offsets[layer as usize] + untaken;
    let (first, last) = (1 - rack.margin, rack.n + rack.margin);
    let lit = view.probe.map(|probe| moment.layers.place(layer, probe, row));

    let opened = picture.open();
    // The cells just out of sight are drawn too: they are the ones seen leaving.
    for column in first - 2..=last + 2 {
        let opened = picture.open();
        let gap = (rack.pitch * 0.06).min(rack.size * 0.3);
        let rect = rack.cells(layer, column + offset, column + offset).inset(gap);
        let rect = Rect::around(rect.centre(), rect.w, rack.height * 0.86);
        let fresh = cell(picture, view, rack, layer, column, rect);
        if lit == Some(column) {
            let opened = picture.open();
            picture.rect(rect, rect.w * 0.14, Style::stroke(Ink::Pointer, gap.max(1.5) * 1.4));
            picture.close(opened, Group::of("lit"));
        }
        let under_cursor = view.square().is_some_and(|square| square.1 as i32 == column);
        let faded = !((1..=rack.n).contains(&column) || fresh || under_cursor || lit == Some(column));
        picture.close(opened, Group { key: Some(column + offset), faded, ..Group::of("cell") });
    }
    picture.close(opened, Group { offset: Some((-offset as f32 * rack.pitch, 0.0)), ..Group::of("strip") });
    let window = rack.cells(layer, first, last);
    picture.close(opened, Group { clip: Some(window), ..Group::default() });

    if tape.list.members().len() as i32 >= last {
        let text = format!("{}{}", if tape.list.members().len() as i32 > last { "…" } else { "" }, ending(tape, false));
        let font = Font::new(rack.size, Face::Code, Ink::Muted).fitting(&text, rack.size * 1.85);
        picture.text((window.right() + rack.size * 1.9, window.centre().1), font.anchored(Anchor::End), &text);
    }
}

/// What follows the members: `[]`, or the tail of an open list.
fn ending(tape: &Tape, named: bool) -> String {
    match tape.list.end() {
        _ if tape.list.is_list() => "[]".into(),
        Term::Var(_) if !named => "|_".into(),
        end => format!("|{}", shorten(&Printer::BRIEF.print(end), Face::Code, 3.1)),
    }
}

/// Draws what `column` holds, and tells whether this step added it to the list or took it off.
fn cell(picture: &mut Picture, view: &View, rack: &Rack, layer: Layer, column: i32, rect: Rect) -> bool {
    let tape = &view.tapes()[layer as usize];
    let (members, radius) = (tape.list.members(), rect.w * 0.14);
    let member = match column {
        1.. => members.get(column as usize - 1),
        _ => tape.before.len().checked_sub((1 - column) as usize).map(|index| &tape.before[index]),
    };
    let named = view.is_opening() && rect.w > 26.0;
    let small =
        |text: &str, ink| Font::new(rect.h.min(rect.w * 1.5) * 0.4, Face::Code, ink).fitting(text, rect.w * 0.92);
    let Some(member) = member else {
        // A cell that the list does not have yet.
        if column >= 1 && !tape.list.is_list() {
            picture.rect(rect, radius, Style::stroke(Ink::Edge, 1.0).dashed());
        }
        if column == members.len() as i32 + 1 {
            let text = ending(tape, named);
            picture.centred(rect.centre(), small(&text, Ink::Muted), &text);
        }
        return false;
    };
    let change = match view.moment.event {
        Event::Unfold(shifts) if view.standpoint.is_none() => shifts[layer as usize].unwrap_or(0),
        _ => 0,
    };
    let fresh = (1 - change.abs()..=0).contains(&column);
    if let Term::Var(name) = member {
        let (ink, width) = if fresh { (Ink::of(layer), rack.size * 0.17) } else { (Ink::Edge, 1.0) };
        picture.rect(rect, radius, Style::stroke(ink, width).on(Ink::Card));
        let text = if named { &shorten(name, Face::Code, 3.1) } else { "_" };
        let at = rect.at(0.5, if fresh { 0.68 } else { 0.5 });
        picture.centred(at, small(text, if fresh { ink } else { Ink::Muted }), if fresh && !named { "" } else { text });
        if fresh {
            let mut sign = Path::default();
            let spot = Rect::around(rect.at(0.5, 0.28), rect.w.min(rect.h) * 0.3, rect.w.min(rect.h) * 0.3);
            sign.within(spot, &[(0.0, 0.5), (1.0, 0.5)]);
            if change < 0 {
                sign.within(spot, &[(0.5, 0.0), (0.5, 1.0)]);
            }
            picture.path(sign, Style::stroke(ink, width));
        }
    } else {
        let written =
            view.moment.event == Event::Place && view.square().is_some_and(|square| square.1 as i32 == column);
        picture.member(rect, layer, member, written);
    }
    fresh
}

impl Picture {
    /// A cell that holds a term; `solid` if it has just been written.
    pub fn member(&mut self, rect: Rect, layer: Layer, member: &Term, solid: bool) {
        let (ground, ink) = if solid { (Ink::of(layer), Ink::Card) } else { (Ink::tint(layer), Ink::of(layer)) };
        self.rect(rect, rect.w * 0.14, Style::stroke(Ink::of(layer), 1.2).on(ground));
        let text = shorten(&Printer::BRIEF.print(member), Face::Bold, 3.0);
        let font =
            Font::new(rect.h * 0.56, Face::Bold, ink).fitting("0", rect.w * if rect.w < 13.0 { 0.95 } else { 0.55 });
        if rect.w < 13.0 && text.len() == 2 && text.is_ascii() {
            // Two digits side by side would be too small to read.
            let font = Font { size: font.size.min(rect.h * 0.42), ..font };
            self.centred(rect.at(0.5, 0.29), font, &text[..1]);
            return self.centred(rect.at(0.5, 0.71), font, &text[1..]);
        }
        self.centred(rect.centre(), font.fitting(&text, rect.w * 0.94), &text);
    }
}
