//! Scales marks by rewriting their coordinates, so no output format needs to support scaling.

use crate::picture::{Dashes, Stroke};
use crate::{Font, Group, Mark, Path, Point, Style};

pub fn scaled<A: Clone>(mark: &Mark<A>, scale: f32) -> Mark<A> {
    let point = |point: &Point| Point::new(point.x * scale, point.y * scale);
    match mark {
        Mark::Rect { rect, radius, style } => {
            Mark::Rect { rect: rect.scaled(scale), radius: radius * scale, style: scaled_style(*style, scale) }
        }
        Mark::Path { path, style } => {
            let runs = path.runs.iter().map(|run| run.iter().map(point).collect()).collect();
            Mark::Path { path: Path { runs }, style: scaled_style(*style, scale) }
        }
        Mark::Text { baseline, font, text } => Mark::Text {
            baseline: point(baseline),
            font: Font { size: font.size * scale, ..*font },
            text: text.clone(),
        },
        Mark::Group { group, marks } => {
            let offset = group.offset.as_ref().map(point);
            let clip = group.clip.map(|clip| clip.scaled(scale));
            let marks = marks.iter().map(|mark| scaled(mark, scale)).collect();
            Mark::Group { group: Group { offset, clip, ..group.clone() }, marks }
        }
    }
}

fn scaled_style(style: Style, scale: f32) -> Style {
    let stroke = style.stroke.map(|Stroke { ink, width, dashes }| {
        let dashes = dashes.map(|Dashes { on, off }| Dashes { on: on * scale, off: off * scale });
        Stroke { ink, width: width * scale, dashes }
    });
    Style { stroke, ..style }
}
