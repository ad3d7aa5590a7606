//! The parts of a PowerPoint file: where each lies, its type, and how one refers to another.

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
const SCHEMAS: &str = "http://schemas.openxmlformats.org";

#[derive(Debug)]
pub struct PartType {
    folder: &'static str,
    /// The start of its file's name.
    stem: &'static str,
    extension: &'static str,
    content_type: &'static str,
    /// The type of a relationship to it, below `SCHEMAS`.
    relationship: &'static str,
}

/// An XML part of the presentation itself. Its content type and its relationship are both named `$name`.
macro_rules! presentation_kind {
    ($folder:literal, $name:literal) => {
        PartType {
            folder: $folder,
            stem: $name,
            extension: "xml",
            content_type: concat!("application/vnd.openxmlformats-officedocument.presentationml.", $name, "+xml"),
            relationship: concat!("officeDocument/2006/relationships/", $name),
        }
    };
}

impl PartType {
    pub const SLIDE: PartType = presentation_kind!("ppt/slides/", "slide");
    pub const NOTES: PartType = presentation_kind!("ppt/notesSlides/", "notesSlide");
    pub const LAYOUT: PartType = presentation_kind!("ppt/slideLayouts/", "slideLayout");
    pub const MASTER: PartType = presentation_kind!("ppt/slideMasters/", "slideMaster");
    pub const NOTES_MASTER: PartType = presentation_kind!("ppt/notesMasters/", "notesMaster");
    pub const PRESENTATION_PROPERTIES: PartType = presentation_kind!("ppt/", "presProps");
    pub const VIEW_PROPERTIES: PartType = presentation_kind!("ppt/", "viewProps");
    pub const TABLE_STYLES: PartType = presentation_kind!("ppt/", "tableStyles");
    pub const PRESENTATION: PartType = PartType {
        folder: "ppt/",
        stem: "presentation",
        extension: "xml",
        content_type: "application/vnd.openxmlformats-officedocument.presentationml.presentation.main+xml",
        relationship: "officeDocument/2006/relationships/officeDocument",
    };
    pub const THEME: PartType = PartType {
        folder: "ppt/theme/",
        stem: "theme",
        extension: "xml",
        content_type: "application/vnd.openxmlformats-officedocument.theme+xml",
        relationship: "officeDocument/2006/relationships/theme",
    };
    pub const IMAGE: PartType = PartType {
        folder: "ppt/media/",
        stem: "image",
        extension: "png",
        content_type: "image/png",
        relationship: "officeDocument/2006/relationships/image",
    };
    pub const CORE_PROPERTIES: PartType = PartType {
        folder: "docProps/",
        stem: "core",
        extension: "xml",
        content_type: "application/vnd.openxmlformats-package.core-properties+xml",
        relationship: "package/2006/relationships/metadata/core-properties",
    };
    pub const APP_PROPERTIES: PartType = PartType {
        folder: "docProps/",
        stem: "app",
        extension: "xml",
        content_type: "application/vnd.openxmlformats-officedocument.extended-properties+xml",
        relationship: "officeDocument/2006/relationships/extended-properties",
    };
}

#[derive(Clone, Copy, Debug)]
pub struct PackagePart {
    kind: &'static PartType,
    number: Option<usize>,
}

impl PackagePart {
    pub const fn only(kind: &'static PartType) -> PackagePart {
        PackagePart { kind, number: None }
    }

    pub const fn numbered(kind: &'static PartType, number: usize) -> PackagePart {
        PackagePart { kind, number: Some(number) }
    }

    pub fn folder(self) -> &'static str {
        self.kind.folder
    }

    pub fn path(self) -> String {
        format!("{}{}", self.folder(), self.file_name())
    }

    pub fn relationships_path(self) -> String {
        format!("{}_rels/{}.rels", self.folder(), self.file_name())
    }

    fn file_name(self) -> String {
        let number = self.number.map(|number| number.to_string()).unwrap_or_default();
        format!("{}{number}.{}", self.kind.stem, self.kind.extension)
    }

    /// The relative path to this part. The standard also allows absolute ones, but PowerPoint writes relative ones, so
    /// every reader supports them.
    fn path_from(self, folder: &str) -> String {
        let path = self.path();
        match path.strip_prefix(folder) {
            Some(below) => below.into(),
            None => format!("../{}", path.strip_prefix("ppt/").unwrap_or(&path)),
        }
    }
}

/// Writes the relationships of a part in `folder`, which calls the `related` parts `rId1`, `rId2` and so on.
pub fn relationships(folder: &str, related: &[PackagePart]) -> String {
    let mut out = format!("{DECLARATION}<Relationships xmlns=\"{SCHEMAS}/package/2006/relationships\">");
    for (index, part) in related.iter().enumerate() {
        let id = index + 1;
        let kind = part.kind.relationship;
        let target = part.path_from(folder);
        out += &format!("<Relationship Id=\"rId{id}\" Type=\"{SCHEMAS}/{kind}\" Target=\"{target}\"/>");
    }
    out + "</Relationships>"
}

pub fn content_types(parts: &[PackagePart]) -> String {
    let mut overrides = String::new();
    for part in parts.iter().filter(|part| part.kind.extension == "xml") {
        overrides += &format!("<Override PartName=\"/{}\" ContentType=\"{}\"/>", part.path(), part.kind.content_type);
    }
    super::fill(include_str!("content-types.xml"), &[("{overrides}", &overrides)])
}
