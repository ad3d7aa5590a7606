//! The blocks of a page, as markup.

use crate::web::components::dispatcher::{Dispatcher, use_dispatcher};
use crate::web::components::parts::{Figure, styled};
use queens::Square;
use std::rc::Rc;
use stepper::scene::prose::{self, Block};
use stepper::session::Command;
use stepper::text::specification::{CheckedClaim, QueensTable, Status};
use yew::prelude::*;

#[derive(Properties, PartialEq, Debug)]
pub struct ProseProps {
    pub blocks: Vec<Block>,
    /// The square being pointed at. A table lights up the queen that stands there.
    #[prop_or_default]
    pub pointed_square: Option<Square>,
}

#[component]
pub fn Prose(ProseProps { blocks, pointed_square }: &ProseProps) -> Html {
    let dispatcher = use_dispatcher();
    let view = |block: &Block| match block {
        Block::Heading(text) => html! { <h3>{styled(text)}</h3> },
        Block::Paragraph(text) => html! { <p>{styled(text)}</p> },
        Block::Note(text) | Block::Hint(text) => html! { <p class="note">{styled(text)}</p> },
        Block::Formula(text) => html! { <p class="formula">{styled(text)}</p> },
        Block::Check(check) => check_line(check),
        Block::Queens(table) => queens_table(table, *pointed_square, &dispatcher),
        Block::Figure(figure) => {
            html! { <Figure picture={Rc::new(prose::draw(figure))} description={figure.description()} /> }
        }
    };
    html! { <div class="prose">{for blocks.iter().map(view)}</div> }
}

fn check_line(CheckedClaim { status, claim, reason }: &CheckedClaim) -> Html {
    let (name, sign) = match status {
        Status::Holds => ("holds", "✓"),
        Status::Fails => ("fails", "✗"),
        Status::Open => ("open", "?"),
    };
    html! {
        <p class={classes!("check", name)}>
            <span role="img" aria-label={name}>{sign}</span>
            {styled(claim)}
            <small>{reason}</small>
        </p>
    }
}

fn queens_table(table: &QueensTable, pointed_square: Option<Square>, dispatcher: &Dispatcher) -> Html {
    html! {
        <table>
            <thead>
                <tr>
                    for heading in &table.headings {
                        <th scope="col">{styled(heading)}</th>
                    }
                </tr>
            </thead>
            <tbody>
                for row in &table.rows {
                    <tr
                        class={classes!((pointed_square == Some(row.square)).then_some("lit"))}
                        onmouseenter={dispatcher.sender(Command::PointAtSquare(Some(row.square)))}
                        onmouseleave={dispatcher.sender(Command::PointAtSquare(None))}
                    >
                        for cell in &row.cells {
                            <td>{styled(cell)}</td>
                        }
                    </tr>
                }
            </tbody>
        </table>
    }
}
