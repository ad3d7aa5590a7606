//! Compares a few dozen screens and exports with the SVG files in `golden/`.
//!
//! After a change that is meant to alter a picture, run the tests with `UPDATE_GOLDEN=1` and look at the new files.

use super::ExportInput;
use super::testing::{finished, with_input};
use crate::examples::EXAMPLES;
use crate::scene::{Picture, Snapshot, stage};
use picture::{ColourScheme, Size, svg_file};

const PROJECTOR: Size = Size::new(1280.0, 600.0);
const PHONE: Size = Size::new(390.0, 500.0);

const FAMILY: &str = "parent(tom,bob). parent(bob,ann). parent(bob,pat). male(tom). male(bob). female(anne).
    granddaughter(X,Y) :- parent(Y,Z), parent(Z,X), female(X).";
const BIRDS: &str = r"bird(tweety). bird(pingu). bird(polly). penguin(pingu). abnormal(X) :- penguin(X).
    flies(X) :- bird(X), \+ abnormal(X).";

/// Reads options such as `n=4&step=9`. `example=Cut` stands for the `source` of that example.
fn options(link: &str) -> Vec<(&str, &str)> {
    let example = |name| EXAMPLES.iter().find(|example| example.name == name).unwrap().source;
    let pairs = link.split('&').filter_map(|pair| pair.split_once('='));
    pairs.map(|pair| if pair.0 == "example" { ("source", example(pair.1)) } else { pair }).collect()
}

fn screen(link: &str, frame: Size) -> Picture {
    with_input(&options(link), |ExportInput { problem, timeline, stop, options, .. }| {
        let snapshot = Snapshot::read(problem, &mut timeline.clone(), stop.clone());
        stage(&snapshot.view(&options), &options.panels, frame)
    })
}

fn export(link: &str) -> Picture {
    with_input(&options(link), finished).picture
}

fn check(name: &str, picture: &Picture, scheme: ColourScheme) {
    // With an element on each line, a difference is easy to find.
    let mut svg = svg_file(picture, scheme);
    for element in ["<g", "<rect", "<path", "<text"] {
        svg = svg.replace(element, &format!("\n{element}"));
    }
    let path = format!("{}/golden/{name}.svg", env!("CARGO_MANIFEST_DIR"));
    if std::env::var_os("UPDATE_GOLDEN").is_some() {
        return std::fs::write(path, svg).unwrap();
    }
    let golden = std::fs::read_to_string(&path).unwrap_or_default();
    let difference = svg.lines().zip(golden.lines()).find(|(drawn, stored)| drawn != stored);
    assert!(svg == golden, "{path} has changed. The first lines that differ, new and old: {difference:?}");
}

#[test]
fn queens_screens() {
    for (name, link) in [
        ("queens-start", ""),
        ("queens-unfold", "n=4&step=2"),
        ("queens-place", "n=4&step=9"),
        ("queens-dead-end", "n=4&step=14"),
        ("queens-answer", "n=4&solution=1"),
        ("queens-done", "n=4&step=999"),
        ("queens-terms", "n=4&step=12&terms=on"),
        ("constraints-strike", "program=constraints&step=134"),
        ("constraints-dead-end", "program=constraints&step=135"),
        ("constraints-domains", "example=Send more money&query=solve([S,E,N,D,M,O,R,Y])&step=7"),
        ("queens-twelve", "n=12&step=900"),
        ("queens-by-cell", "n=4&step=30&align=cell"),
        ("queens-arithmetic", "n=5&program=arithmetic&rule=rightmost&step=12"),
        ("queens-pinned", "query=pqs(4,[A,B,4,D],_,_)&step=12"),
        ("queens-goals", "n=4&step=14&panels=board,caption,goals"),
        ("queens-goals-set-up", "n=4&step=4&panels=board,caption,goals"),
        ("queens-unification", "n=4&step=8&panels=board,program,unification"),
        ("queens-unification-chosen", "n=4&step=9&clause=4&panels=program,unification"),
        ("queens-sld", "n=4&solution=1&panels=board,caption,sld"),
        ("queens-sld-dead-end", "n=4&step=14&panels=board,program,caption,sld"),
        ("queens-derivation", "n=4&solution=1&panels=board,caption,derivation"),
        ("queens-proof-definition", "n=4&solution=1&panels=proof&claim=s-pqs"),
        ("queens-proof-shift", "n=4&solution=1&panels=proof&claim=shift"),
        ("queens-proof-levels", "n=4&solution=1&panels=proof&claim=levels"),
        ("board-select", "n=4&program=select&step=40"),
        ("board-permutation", "n=4&program=permutation&solution=1"),
    ] {
        check(name, &screen(link, PROJECTOR), ColourScheme::Light);
    }
}

#[test]
fn general_screens() {
    for (name, link) in [
        ("general-no-query", "example=Append"),
        ("general-start", "example=Append&query=append(Xs,Ys,[a,b])"),
        ("general-answer", "example=Append&query=append(Xs,Ys,[a,b])&solution=2"),
        ("general-fail", "example=A family tree&query=grandparent(max,Who)&step=2"),
        ("general-cut", "example=Cut&query=cheapest(5,Way)&step=7"),
        ("general-negation", "example=Negation&query=free(S)&step=5"),
        ("general-if-then-else", "example=If-then-else&query=water(20,State)&step=4"),
        ("general-findall", "example=Findall&query=moons(mars,Ms)&step=2"),
        ("general-output", "example=Output&query=show_all&step=8"),
        ("general-grammar", "example=A grammar&query=phrase(sentence,[queen,Verb,rook])&step=4"),
        ("general-library", "example=Append&query=member(X,[a,b]),X=b&step=3"),
        ("general-ahead", "example=Cut&query=fits(5,Way)&step=2&ahead=on&panels=program,sld"),
        ("general-derivation", "example=Naive reverse&query=nrev([a,b,c],Rs)&step=6&panels=caption,derivation"),
        ("general-family", &format!("source={FAMILY}&query=granddaughter(X,tom)&step=99")),
        ("general-birds", &format!("source={BIRDS}&query=flies(X)&step=99")),
        ("general-append", "example=Append&query=append(X,Y,[1,2,3])&step=7"),
        ("general-many-answers", "example=Append&query=between(1,11,X)&step=99"),
        ("general-long-answer", "example=Append&query=numlist(1,40,L)&solution=1"),
        ("general-long-branch", "example=Naive reverse&query=nrev([a,b,c,d],Rs)&step=12"),
        ("general-occurs-check", "example=Append&query=f(X,Y)=f(Y,g(X))&step=1&panels=program,caption,unification"),
        (
            "general-clause",
            "example=Cut&query=cheapest(5,Way)&step=2&clause=2&panels=program,caption,output,sld,unification",
        ),
        ("general-six", "example=Cut&query=cheapest(5,Way)&step=2&panels=program,caption,unification,output,sld,goals"),
        ("general-caption", "example=Arithmetic&query=factorial(3,F)&step=4&panels=caption"),
    ] {
        check(name, &screen(link, PROJECTOR), ColourScheme::Light);
    }
}

#[test]
fn dark_phone_screens() {
    for (name, link) in [("phone-queens", "n=4&step=9"), ("phone-general", "example=Cut&query=cheapest(5,Way)&step=4")]
    {
        check(name, &screen(link, PHONE), ColourScheme::Dark);
    }
}

#[test]
fn exports() {
    for (name, link) in [
        ("export-slide", "n=4&step=14"),
        ("export-sld", "example=Cut&query=cheapest(5,Way)&step=999&panels=sld"),
        ("export-derivation", "example=Append&query=append([a,b],[c],Zs)&solution=1&panels=derivation"),
        ("export-tree", "n=4&step=39&panels=tree"),
        ("export-solutions", "n=6&solution=2&panels=solutions"),
        ("export-specification", "n=4&solution=1&panels=specification"),
        ("export-compare", "n=6&panels=compare"),
    ] {
        check(name, &export(link), ColourScheme::Light);
    }
}
