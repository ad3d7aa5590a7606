//! Writes a file in each format: the choice of the encoder, and the loops over the slides.

use super::beamer::Beamer;
use super::gif::{Animation, GIF_PIXELS, Shot, Storyboard};
use super::png::Png;
use super::pptx::Presentation;
use super::range::{Slide, Slides};
use super::slide::SLIDE_PIXELS;
use super::still::{Still, StillJob};
use super::zip::Zip;
use super::{ExportHost, ExportInput, Format};
use picture::{ColourScheme, svg_file_with_fonts, tikz_figure};
use std::task::Poll;

/// A file that is about to be written. It has its own copy of the search, so the user can step on meanwhile.
#[derive(Debug)]
pub struct Export {
    plan: Plan,
    scheme: ColourScheme,
}

/// The format, with the source of its pictures.
#[derive(Debug)]
enum Plan {
    Svg(StillJob),
    Png(StillJob),
    Tikz(StillJob),
    Zip(Slides),
    Pptx(Slides),
    Gif(Slides),
    Beamer(Slides),
}

impl Export {
    /// Returns `None` for [`Format::Html`], which holds the script instead of pictures: see [`page`](super::page).
    pub fn new(format: Format, input: ExportInput, scheme: ColourScheme) -> Option<Export> {
        let plan = match format {
            Format::Svg => Plan::Svg(StillJob::new(input)),
            Format::Png => Plan::Png(StillJob::new(input)),
            Format::Tikz => Plan::Tikz(StillJob::new(input)),
            Format::Zip => Plan::Zip(Slides::new(input)),
            Format::Pptx => Plan::Pptx(Slides::new(input)),
            Format::Gif => Plan::Gif(Slides::new(input)),
            Format::Beamer => Plan::Beamer(Slides::new(input)),
            Format::Html => return None,
        };
        Some(Export { plan, scheme })
    }

    /// Hands the file to the host, piece by piece.
    pub async fn write<H: ExportHost>(self, host: &mut H) -> Result<(), H::Error> {
        let scheme = self.scheme;
        match self.plan {
            Plan::Svg(job) => {
                let Still { picture, .. } = draw(job, host).await?;
                host.append(svg_file_with_fonts(&picture, scheme).as_bytes())
            }
            Plan::Png(job) => {
                let Still { picture, pixels } = draw(job, host).await?;
                host.append_png(&picture, pixels, scheme).await
            }
            Plan::Tikz(job) => {
                let Still { picture, .. } = draw(job, host).await?;
                host.append(tikz_figure(&picture, scheme).as_bytes())
            }
            Plan::Zip(slides) => write_zip(slides, scheme, host).await,
            Plan::Pptx(slides) => write_pptx(slides, scheme, host).await,
            Plan::Gif(slides) => write_gif(slides, scheme, host).await,
            Plan::Beamer(slides) => write_beamer(slides, scheme, host).await,
        }
    }
}

async fn draw<H: ExportHost>(mut job: StillJob, host: &mut H) -> Result<Still, H::Error> {
    loop {
        match job.advance() {
            Poll::Ready(still) => return Ok(still),
            Poll::Pending => host.pause(|| job.progress()).await?,
        }
    }
}

async fn next_slide<H: ExportHost>(slides: &mut Slides, host: &mut H) -> Result<Option<Slide>, H::Error> {
    loop {
        host.pause(|| slides.progress()).await?;
        if let Poll::Ready(slide) = slides.advance() {
            return Ok(slide?);
        }
    }
}

async fn encode<H: ExportHost>(
    slide: &Slide,
    png: &mut Png,
    scheme: ColourScheme,
    host: &mut H,
) -> Result<Vec<u8>, H::Error> {
    let scanlines = png.scanlines(&host.rasterise(&slide.picture, png.pixels(), scheme).await?);
    Ok(png.file(&host.compress(&scanlines).await?))
}

async fn write_zip<H: ExportHost>(mut slides: Slides, scheme: ColourScheme, host: &mut H) -> Result<(), H::Error> {
    let mut png = Png::new(SLIDE_PIXELS, scheme);
    let mut zip = Zip::default();
    while let Some(slide) = next_slide(&mut slides, host).await? {
        let image = encode(&slide, &mut png, scheme, host).await?;
        let name = format!("frame-{:03}-step-{}.png", slide.number, slide.step);
        host.append(&zip.header(&name, &image))?;
        host.append(&image)?;
    }
    host.append(&zip.end())
}

async fn write_pptx<H: ExportHost>(mut slides: Slides, scheme: ColourScheme, host: &mut H) -> Result<(), H::Error> {
    let mut png = Png::new(SLIDE_PIXELS, scheme);
    let mut presentation = Presentation::default();
    while let Some(slide) = next_slide(&mut slides, host).await? {
        let image = encode(&slide, &mut png, scheme, host).await?;
        host.append(&presentation.add(&image, &format!("Step {}", slide.step), &slide.caption))?;
        host.append(&image)?;
    }
    host.append(&presentation.end())
}

async fn write_gif<H: ExportHost>(mut slides: Slides, scheme: ColourScheme, host: &mut H) -> Result<(), H::Error> {
    let mut animation = Animation::new(scheme);
    let mut earlier = None;
    let mut later = next_slide(&mut slides, host).await?.map(|slide| slide.picture);
    while let Some(stop) = later {
        later = next_slide(&mut slides, host).await?.map(|slide| slide.picture);
        let storyboard = Storyboard { earlier: earlier.as_ref(), stop: &stop, later: later.as_ref() };
        for Shot { picture, duration_ms } in storyboard.shots() {
            let pixels = host.rasterise(&picture, GIF_PIXELS, scheme).await?;
            host.pause(|| slides.progress()).await?;
            host.append(&animation.add(&pixels, duration_ms))?;
            host.pause(|| slides.progress()).await?;
        }
        earlier = Some(stop);
    }
    host.append(&animation.end())
}

async fn write_beamer<H: ExportHost>(mut slides: Slides, scheme: ColourScheme, host: &mut H) -> Result<(), H::Error> {
    // The handout is chosen from all the stops, which are known once the first slide has been drawn.
    let mut next = next_slide(&mut slides, host).await?;
    let mut beamer = Beamer::new(&slides.notable(), scheme);
    host.append(beamer.preamble().as_bytes())?;
    while let Some(slide) = next {
        host.append(beamer.add(&slide.picture).as_bytes())?;
        next = next_slide(&mut slides, host).await?;
    }
    host.append(beamer.end().as_bytes())
}
