//! The begin of a pass object: where its attachments lie, and their layouts.

use ash::vk::{
    AttachmentDescriptionFlags as Flags, Extent2D, ImageAspectFlags as Aspect, ImageLayout,
};

use super::attachments::{Attached, Canvas};
use super::book::{At, Books, History};
use super::piece::{Layout, Piece};
use super::targets::Target;
use crate::model::outline::Outline;
use crate::model::sync::{ActorId, Operation, Part, Place, Site};
use crate::model::traffic::Traffic;
use crate::model::{Attachment, Image, ImageView, Lookup, PassBegin, Shared};

const ALL_ASPECTS: Aspect =
    Aspect::from_raw(Aspect::COLOR.as_raw() | Aspect::DEPTH.as_raw() | Aspect::STENCIL.as_raw());

impl History {
    /// No transition can be recorded inside a pass, so its final layouts are set at its begin.
    #[inline]
    pub fn begin_pass(&mut self, site: Site, begin: &PassBegin, traffic: Option<&Traffic>) {
        let (Some(pass), Some(framebuffer)) = (begin.pass.get(), begin.framebuffer.get()) else {
            return self.lose_track();
        };
        let by = self.open_object(site, pass);
        let canvas = Canvas::new(&begin.regions, pass.all_views, framebuffer.layers);
        if pass.outer_layouts.is_empty() || framebuffer.whole_images.is_empty() {
            let may_overlap =
                framebuffer.is_imageless() || !framebuffer.overlaps.pairs().is_empty();
            self.attach_views(&canvas, &pass.attachments, begin.views(), may_overlap, by);
        } else {
            let pairs = pass.outer_layouts.iter().zip(&framebuffer.whole_images);
            for (index, (layouts, it)) in (0..).zip(pairs) {
                let whole = (&it.image, &it.outline, it.extent);
                self.attach_whole_image(&canvas, whole, (index, *layouts), by);
            }
        }
        if self.books.wants.contents() {
            traffic.into_iter().for_each(|it| self.note_traffic(it));
            match pass.plan() {
                Some(plan) => self.run_steps(&plan.subpasses[0].opening, traffic),
                None => self.forget_all_but_layouts(pass.attachments.len()),
            }
        }
    }

    #[inline(never)]
    fn attach_views(
        &mut self,
        canvas: &Canvas,
        attachments: &[Attachment],
        views: &[Lookup<ImageView>],
        may_overlap: bool,
        begin: ActorId,
    ) {
        for (attachment, view) in attachments.iter().zip(views) {
            let is_alias = may_overlap && attachment.flags.contains(Flags::MAY_ALIAS);
            let plain = view.get().filter(|_| !is_alias && attachment.stencil_layouts.is_none());
            let layouts = [attachment.initial_layout, attachment.final_layout];
            let layers = canvas.leading_layers();
            match plain.and_then(|it| Some((&it.image, it.whole_in(layers)?, it.extent))) {
                Some(it) => self.attach_whole_image(canvas, it, (attachment.index, layouts), begin),
                None => self.attach_any(canvas, view, attachment, is_alias, begin),
            }
        }
    }

    /// What `attach_any` comes to for most attachments.
    #[inline(always)]
    fn attach_whole_image(
        &mut self,
        canvas: &Canvas,
        (image, outline, extent): (&Shared<Image>, &Outline, Extent2D),
        (index, layouts): (u32, [ImageLayout; 2]),
        begin: ActorId,
    ) {
        let target = self.touch(image);
        let Target { image, pieces, .. } = self.targets.at(target);
        let place = Place::Attachment { index, is_stencil: false };
        for piece in pieces {
            self.books.set_layouts(At { image, target }, piece, layouts, begin, place);
        }
        if self.books.wants.contents() {
            self.footprints.push(Some(canvas.footprint(target, outline, extent)));
        }
    }

    #[inline(never)]
    fn attach_any(
        &mut self,
        canvas: &Canvas,
        view: &Lookup<ImageView>,
        attachment: &Attachment,
        is_alias: bool,
        begin: ActorId,
    ) {
        self.is_lost |= matches!(view, Lookup::Opaque(_));
        let (room, attached) = (&mut None, canvas.attach(view));
        if let Some(it) = attached.filter(|it| is_alias || !it.has_all_layers()) {
            self.forget_unrendered(it, is_alias);
        }
        let footprint = attached.and_then(|it| self.footprint(it, room)).filter(|_| !is_alias);
        if self.books.wants.contents() {
            self.footprints.push(footprint);
        }
        let Some(footprint) = footprint else { return };
        let mut set = |aspects, layouts| {
            let is_stencil = aspects == Aspect::STENCIL;
            let place = Place::Attachment { index: attachment.index, is_stencil };
            self.for_each_under(footprint, aspects, |books, at, piece| {
                books.set_layouts(at, piece, layouts, begin, place);
            });
        };
        // Both aspects of a depth and stencil image take part, whichever the view has.
        let layouts = [attachment.initial_layout, attachment.final_layout];
        match attachment.stencil_layouts {
            None => set(ALL_ASPECTS, layouts),
            Some(stencil) => {
                set(ALL_ASPECTS & !Aspect::STENCIL, layouts);
                set(Aspect::STENCIL, [stencil.initial, stencil.last]);
            }
        }
    }

    /// By the specification the layers that are not rendered stay as they are, but drivers differ.
    #[cold]
    #[inline(never)]
    fn forget_unrendered(&mut self, it: Attached, is_alias: bool) {
        let (all, own) = (it.view.layers(), if is_alias { 0..0 } else { it.layers() });
        for layers in [all.start..own.start, own.end.max(all.start)..all.end] {
            it.spans_in(ALL_ASPECTS, layers, &mut |span| {
                self.for_each_piece(&it.view.image, span, |_, _, piece| piece.forget());
            });
        }
    }

    #[cold]
    #[inline(never)]
    fn forget_all_but_layouts(&mut self, attachment_count: usize) {
        let footprints = std::mem::take(&mut self.footprints);
        for it in (0..attachment_count).filter_map(|it| footprints.get(it)) {
            self.for_each_under(it, ALL_ASPECTS, |_, _, piece| {
                let layout = piece.layout;
                piece.forget();
                piece.layout = layout;
            });
        }
        self.footprints = footprints;
    }
}

impl Books {
    #[inline(always)]
    fn set_layouts(
        &mut self,
        at: At,
        piece: &mut Piece,
        [initial, last]: [ImageLayout; 2],
        begin: ActorId,
        place: Place,
    ) {
        let by = |operation| begin.with(Part::of(operation, place));
        if initial != ImageLayout::UNDEFINED {
            self.state_layout(at, piece, initial, by(Operation::Begin));
        }
        piece.layout = Layout::Left(last, by(Operation::FinalTransition));
    }
}
