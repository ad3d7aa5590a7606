//! Writes a file in each format: the choice of the encoder, and the loops over the slides.

use super::beamer::Beamer;
use super::gif::{Animation, GIF_HEIGHT, Shot, Storyboard};
use super::png::Png;
use super::pptx::PptxWriter;
use super::range::{DrawnSlide, Slides};
use super::slide::{PNG_HEIGHT, slide_pixels};
use super::still::{Still, StillJob};
use super::zip::Zip;
use super::{ExportHost, ExportInput, ExportWarning, Format, Framing};
use crate::options::Panel;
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
            Format::Svg => Plan::Svg(StillJob::new(input, format)),
            Format::Png => Plan::Png(StillJob::new(input, format)),
            Format::Tikz => Plan::Tikz(StillJob::new(input, format)),
            Format::Zip => Plan::Zip(Slides::new(input)),
            Format::Pptx => Plan::Pptx(Slides::new(input)),
            Format::Gif => Plan::Gif(Slides::new(input)),
            Format::Beamer => Plan::Beamer(Slides::new(input)),
            Format::Html => return None,
        };
        Some(Export { plan, scheme })
    }

    /// Changes how an SVG or a PNG of one step is cut. TikZ is always cropped, and slides never are.
    pub fn framed(self, framing: Framing) -> Export {
        let plan = match self.plan {
            Plan::Svg(job) => Plan::Svg(job.framed(framing)),
            Plan::Png(job) => Plan::Png(job.framed(framing)),
            other => other,
        };
        Export { plan, ..self }
    }

    /// The panels that have something to show, and so are drawn.
    pub fn panels(&self) -> Vec<Panel> {
        match &self.plan {
            Plan::Svg(job) | Plan::Png(job) | Plan::Tikz(job) => job.panels(),
            Plan::Zip(slides) | Plan::Pptx(slides) | Plan::Gif(slides) | Plan::Beamer(slides) => slides.panels(),
        }
    }

    /// Whether the file shows a whole tree in its own shape, instead of slides.
    pub fn is_figure(&self) -> bool {
        matches!(&self.plan, Plan::Svg(job) | Plan::Png(job) | Plan::Tikz(job) if job.is_figure())
    }

    /// Whether the file has a slide for each stop of the range. Otherwise all of it is about one step.
    pub fn walks_steps(&self) -> bool {
        match &self.plan {
            Plan::Svg(_) | Plan::Png(_) | Plan::Tikz(_) => false,
            Plan::Zip(slides) | Plan::Pptx(slides) | Plan::Gif(slides) | Plan::Beamer(slides) => slides.walks_steps(),
        }
    }

    /// Hands the file to the host, piece by piece, and returns what the user should be warned of.
    pub async fn write<H: ExportHost>(self, host: &mut H) -> Result<Vec<ExportWarning>, H::Error> {
        let scheme = self.scheme;
        let mut warnings = Vec::new();
        match self.plan {
            Plan::Svg(mut job) => {
                let Still { picture, .. } = draw(&mut job, host).await?;
                host.append(svg_file_with_fonts(&picture, scheme).as_bytes())?;
            }
            Plan::Png(mut job) => {
                let Still { picture, pixels } = draw(&mut job, host).await?;
                host.append_png(&picture, pixels, scheme).await?;
            }
            Plan::Tikz(mut job) => {
                let Still { picture, .. } = draw(&mut job, host).await?;
                warnings = job.latex_warnings(&picture);
                let remarks: String = warnings.iter().map(ExportWarning::remark).collect();
                host.append(tikz_figure(&picture, scheme, &remarks).as_bytes())?;
            }
            Plan::Zip(slides) => write_zip(slides, scheme, host).await?,
            Plan::Pptx(slides) => write_pptx(slides, scheme, host).await?,
            Plan::Gif(slides) => write_gif(slides, scheme, host).await?,
            Plan::Beamer(slides) => warnings.extend(write_beamer(slides, scheme, host).await?),
        }
        Ok(warnings)
    }
}

async fn draw<H: ExportHost>(job: &mut StillJob, host: &mut H) -> Result<Still, H::Error> {
    loop {
        match job.advance() {
            Poll::Ready(still) => return Ok(still),
            Poll::Pending => host.pause(|| job.progress()).await?,
        }
    }
}

async fn next_slide<H: ExportHost>(slides: &mut Slides, host: &mut H) -> Result<Option<DrawnSlide>, H::Error> {
    loop {
        host.pause(|| slides.progress()).await?;
        if let Poll::Ready(slide) = slides.advance() {
            return Ok(slide?);
        }
    }
}

async fn encode<H: ExportHost>(
    slide: &DrawnSlide,
    png: &mut Png,
    scheme: ColourScheme,
    host: &mut H,
) -> Result<Vec<u8>, H::Error> {
    let scanlines = png.scanlines(&host.rasterise(&slide.picture, png.pixels(), scheme).await?);
    Ok(png.file(&host.compress(&scanlines).await?))
}

async fn write_zip<H: ExportHost>(mut slides: Slides, scheme: ColourScheme, host: &mut H) -> Result<(), H::Error> {
    let mut png = Png::new(slide_pixels(slides.aspect(), PNG_HEIGHT), scheme);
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
    let mut png = Png::new(slide_pixels(slides.aspect(), PNG_HEIGHT), scheme);
    let mut presentation = PptxWriter::new(slides.aspect());
    while let Some(slide) = next_slide(&mut slides, host).await? {
        let image = encode(&slide, &mut png, scheme, host).await?;
        host.append(&presentation.add(&image, &format!("Step {}", slide.step), &slide.caption))?;
        host.append(&image)?;
    }
    host.append(&presentation.end())
}

async fn write_gif<H: ExportHost>(mut slides: Slides, scheme: ColourScheme, host: &mut H) -> Result<(), H::Error> {
    let size = slide_pixels(slides.aspect(), GIF_HEIGHT);
    let mut animation = Animation::new(size, scheme);
    let mut earlier = None;
    let mut later = next_slide(&mut slides, host).await?.map(|slide| slide.picture);
    while let Some(stop) = later {
        later = next_slide(&mut slides, host).await?.map(|slide| slide.picture);
        let storyboard = Storyboard { earlier: earlier.as_ref(), stop: &stop, later: later.as_ref() };
        for Shot { picture, duration_ms } in storyboard.shots() {
            let pixels = host.rasterise(&picture, size, scheme).await?;
            host.pause(|| slides.progress()).await?;
            host.append(&animation.add(&pixels, duration_ms))?;
            host.pause(|| slides.progress()).await?;
        }
        earlier = Some(stop);
    }
    host.append(&animation.end())
}

async fn write_beamer<H: ExportHost>(
    mut slides: Slides,
    scheme: ColourScheme,
    host: &mut H,
) -> Result<Option<ExportWarning>, H::Error> {
    // The handout is chosen from all the stops, which are known once the first slide has been drawn.
    let mut next = next_slide(&mut slides, host).await?;
    let mut beamer = Beamer::new(&slides.notable(), slides.aspect(), scheme);
    host.append(beamer.preamble().as_bytes())?;
    while let Some(slide) = next {
        host.append(beamer.add(&slide.picture).as_bytes())?;
        next = next_slide(&mut slides, host).await?;
    }
    let warning = beamer.warning();
    host.append(beamer.end().as_bytes())?;
    Ok(warning)
}
