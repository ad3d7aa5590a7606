//! The specification's drawer.

use super::app::scroller;
use super::figure::figure;
use super::parts::{Look, alert, block, group, heading, labelled, paragraph, rich};
use crate::logic::Printer;
use crate::scene::prose::{self, Block, PRESETS};
use crate::scene::text::paint_lists;
use crate::session::{Command, Field, PAGES, Page};
use crate::ui::Widget;
use std::rc::Rc;
use yew::prelude::*;

pub fn view(widget: &Rc<Widget>) -> Html {
    let session = widget.session();
    let (search, page) = (&session.search, session.forms.page);
    let tabs = PAGES.map(|(name, tab)| widget.button(name, Look::pressed(tab == page), Command::Turn(tab)));
    let content = match page {
        Page::Step => vec![blocks(widget, prose::step(&session.view(), search.above.as_ref()))],
        Page::Atom => atom(widget),
        Page::Answer => answer(widget),
        Page::Proof => {
            let outcomes = search.obligations.as_ref().map_or(&[][..], |obligations| &obligations.outcomes);
            vec![blocks(widget, prose::obligations(&search.timeline.puzzle, outcomes))]
        }
    };
    let unrun = session.forms.draft(&Field::Source).map(|_| "Your changes under Edit are not running yet.");
    html! { <>{group("tabs", "Pages", tabs.into())}{paragraph("alert", unrun.unwrap_or(""))}{scroller(PAGES[page as usize].0, content)}</> }
}

fn atom(widget: &Rc<Widget>) -> Vec<Html> {
    let session = widget.session();
    let (found, text) = (session.forms.classified.as_ref(), session.text(&Field::Atom));
    let presets = PRESETS
        .map(|(name, atom)| widget.button(name, Look::pressed(text == atom), Command::Fill(Field::Atom, atom.into())));
    let verdict = found
        .and_then(|found| found.as_ref().ok())
        .map(|found| prose::classification(&session.search.timeline.puzzle, found));
    let entry = vec![
        labelled("Ground atom", widget.field(Field::Atom, PRESETS[0].1)),
        widget.button("Check", Look::of("primary"), Command::Submit(Field::Atom)),
    ];
    vec![
        paragraph(
            "",
            "The program must prove all that is required (S⁰), and may prove only what is allowed (S): S⁰ ⊆ M ⊆ S.",
        ),
        group("row small", "Examples", presets.into()),
        block("row wide", entry),
        alert(found.and_then(|found| found.as_ref().err()).map(String::as_str)),
        blocks(widget, verdict.unwrap_or_default()),
    ]
}

fn answer(widget: &Rc<Widget>) -> Vec<Html> {
    let session = widget.session();
    let words = "With fewer queens than columns, an answer leaves members of Cs unbound. Every instance of an answer is an answer too, \
        even one that is a wrong placement. So S has to allow those.";
    let paper = [("n", "4"), ("queens", "2"), ("program", ""), ("rule", ""), ("source", ""), ("solution", "1")];
    let example = widget.button(
        "Show the paper’s answer A",
        Look::of("leads"),
        Command::Choose(paper.map(|(name, value)| (name, value.into())).into()),
    );
    let mut parts = vec![paragraph("", &paint_lists(words))];
    let (Some(answer), Some(filled)) = (&session.search.moment.answer, session.filled_answer()) else {
        parts.extend([
            block("row", vec![example]),
            paragraph("note", "Or step to any answer. Edit sets the number of queens."),
        ]);
        return parts;
    };
    let mut buttons = vec![example];
    if let Some(free) = answer.args()[1].variables().first() {
        buttons.push(widget.button(
            &format!("Put queen 1 in {free} too"),
            Look::default(),
            Command::Type(Field::Variable(free.clone()), "1".into()),
        ));
    }
    let fields = answer
        .variables()
        .into_iter()
        .take(100)
        .map(|name| labelled(&format!("{name} ="), widget.field(Field::Variable(name), "")));
    parts.extend([
        block("row small", buttons),
        paragraph("formula", &Printer { peano: false, detail: 70 }.print(answer)),
        group("row variables", "Its variables; an empty one gets a constant", fields.collect()),
        alert(filled.as_ref().err().map(String::as_str)),
        blocks(widget, filled.map_or(vec![], |filled| prose::instance(&session.search.timeline.puzzle, filled))),
    ]);
    parts
}

fn blocks(widget: &Rc<Widget>, blocks: Vec<Block>) -> Html {
    let show = |block| match block {
        Block::Heading(text) => heading(&text),
        Block::Text(text) => paragraph("", &text),
        Block::Note(text) => paragraph("note", &text),
        Block::Formula(text) => paragraph("formula", &text),
        Block::Figure(picture, label) => figure(&picture, widget.is_dark(), Some(&label), 0),
        Block::Check(holds, claim, reason) => {
            let (class, sign, name) = holds.map_or(("open", "?", "open"), |holds| {
                if holds { ("holds", "✓", "holds") } else { ("fails", "✗", "fails") }
            });
            html! { <p class={classes!("check", class)}><span role="img" aria-label={name}>{sign}</span>{rich(&claim)}<small>{reason}</small></p> }
        }
        Block::Queens(headings, queens) => {
            let row = |(square, cells): ((usize, usize), Vec<String>)| {
                let class = (widget.session().search.probe == Some(square)).then_some("lit");
                let (onmouseenter, onmouseleave) =
                    (widget.sender(Command::Probe(Some(square))), widget.sender(Command::Probe(None)));
                html! { <tr {class} {onmouseenter} {onmouseleave}>{for cells.iter().map(|cell| html! { <td>{rich(cell)}</td> })}</tr> }
            };
            let headings: Html = headings.iter().map(|text| html! { <th scope="col">{rich(text)}</th> }).collect();
            html! { <table><thead><tr>{headings}</tr></thead><tbody>{for queens.into_iter().map(row)}</tbody></table> }
        }
    };
    block("prose", blocks.into_iter().map(show).collect())
}
