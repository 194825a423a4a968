//! The history of a device: the summaries of submitted work, joined in an order that it can run in.

use std::mem::swap;
use std::sync::Arc;

use ash::vk::{self, ImageLayout};
use rustc_hash::FxHashMap;

use super::actors::Actors;
use super::book::{History, MOST_BARRIERS_NAMED};
use super::conflict::{Conflict, Problem, Wait};
use super::contents::Contents;
use super::course::{Course, Probe, Vantage};
use super::piece::{Layout, Piece};
use super::semaphores::{Semaphore, SemaphoreUse, Signal};
use super::targets::Target;
use super::timeline::Scopes;
use super::traces::{Trace, Traces};
use crate::model::sync::{
    Action, Actor, ActorId, Effect, Kinds, Need, Side, Site, Standing, Texels,
};
use crate::model::traffic::Plane;
use crate::model::{Image, Origin, Serial, Shared, Wants, WorkPoint};

/// No queue has these numbers: that of the display's reads, and that from which a present looks.
const DISPLAY: u16 = u16::MAX;
const PRESENTER: u16 = u16::MAX - 1;

#[derive(Default)]
struct Turn {
    is_acquired: bool,
    /// What its latest present waited for.
    presented: Signal,
}

pub struct Queues {
    history: History,
    /// By the queue's number. That of the queue at hand is lent to `history`.
    courses: Vec<Course>,
    presenter: Course,
    semaphores: FxHashMap<vk::Semaphore, Semaphore>,
    /// Of swapchain images.
    turns: FxHashMap<Serial, Turn>,
    acquire_fences: FxHashMap<vk::Fence, Shared<Image>>,
    /// Images up to this one may have been changed in ways that were not seen.
    lost_through: Option<Serial>,
    /// Some image shares its memory, and so its layout, with a swapchain's.
    pub has_swapchain_alias: bool,
}

impl Queues {
    pub fn new(wants: Wants) -> Self {
        Self {
            history: History::new(wants),
            courses: Vec::new(),
            presenter: Course::on_queue(PRESENTER),
            semaphores: FxHashMap::default(),
            turns: FxHashMap::default(),
            acquire_fences: FxHashMap::default(),
            lost_through: None,
            has_swapchain_alias: false,
        }
    }

    pub fn take_conflicts(&mut self) -> Vec<Conflict> {
        self.history.take_conflicts()
    }

    /// Forgets all about every image that there is now. Each is known again from its next transition.
    #[inline(never)]
    pub fn lose_track(&mut self) {
        self.lost_through = Some(Serial::next());
        self.history.targets = Default::default();
    }

    /// Whether an image of a swapchain that was never touched is sure to be in no layout.
    pub fn knows_untouched_images(&self) -> bool {
        !self.has_swapchain_alias && self.lost_through.is_none()
    }

    /// If the image could have been transient all its life, this gives its last use.
    pub fn forget(&mut self, image: &Shared<Image>) -> Option<Arc<Plane>> {
        self.turns.remove(&image.serial);
        self.acquire_fences.retain(|_, it| it.serial != image.serial);
        let target = self.history.targets.remove(image)?;
        target.on_tile.filter(|_| !target.needs_memory && self.lost_through < Some(image.serial))
    }

    fn course(&mut self, queue: u16) -> &mut Course {
        while self.courses.len() <= usize::from(queue) {
            self.courses.push(Course::on_queue(self.courses.len() as u16));
        }
        &mut self.courses[usize::from(queue)]
    }

    /// The id holds until the next call of this, or of `run`.
    fn admit(&mut self, site: Site, action: Action) -> ActorId {
        self.history.sweep_actors(&mut self.courses);
        self.history.books.actors.add(Actor::alone(site, action))
    }

    /// The traces of each of the image's pieces, complete or not.
    fn traces(&mut self, image: &Shared<Image>) -> (impl Iterator<Item = &mut Traces>, &Actors) {
        let position = self.target(image, &|_| false);
        let pieces = self.history.targets.at(position).pieces.iter_mut();
        (pieces.map(|it| &mut it.traces), &self.history.books.actors)
    }

    /// The position of the image, from whose state all that is complete has been dropped.
    fn target(&mut self, image: &Shared<Image>, is_complete: &dyn Fn(WorkPoint) -> bool) -> usize {
        let targets = &mut self.history.targets;
        let position = targets.find(image).unwrap_or_else(|| {
            let position = targets.position(image);
            let is_known =
                self.lost_through < Some(image.serial) && image.origin != Origin::External;
            let creation = Actor::alone(image.created_at, Action::Creation);
            let created_by = is_known.then(|| self.history.books.actors.add(creation));
            targets.at(position).pieces.iter_mut().for_each(|it| start(it, image, created_by));
            position
        });
        let is_aliased = self.has_swapchain_alias && image.origin == Origin::Swapchain;
        for piece in &mut targets.at(position).pieces {
            piece.traces.retain(|it| !it.batch.is_some_and(is_complete));
            // Once it is done, another API may take an image that was never acquired from there.
            let is_lent = image.origin == Origin::External && piece.is_owned != Some(true);
            if is_aliased || (is_lent && piece.batch.is_none_or(is_complete)) {
                piece.forget();
            }
        }
        position
    }

    /// Takes in a command buffer of `batch`, or with none, what the host has done.
    pub fn run(
        &mut self,
        summary: &History,
        batch: Option<WorkPoint>,
        is_complete: &dyn Fn(WorkPoint) -> bool,
    ) {
        if summary.is_lost {
            return self.lose_track();
        }
        self.history.sweep_actors(&mut self.courses);
        for (position, target) in summary.targets.live().iter().enumerate() {
            if !target.image.is_stale() {
                self.target(&target.image, is_complete);
                self.check_turn(summary, position);
            }
        }
        let queue = usize::from(self.course(batch.map_or(0, WorkPoint::queue)).now.queue);
        swap(&mut self.history.books.course, &mut self.courses[queue]);
        self.history.join(summary, batch);
        swap(&mut self.history.books.course, &mut self.courses[queue]);
        let barriers = &mut self.courses[queue].barriers;
        barriers.drain(..barriers.len().saturating_sub(MOST_BARRIERS_NAMED));
    }

    fn check_turn(&mut self, summary: &History, position: usize) {
        let Target { image, pieces, .. } = &summary.targets.live()[position];
        if image.origin != Origin::Swapchain
            || self.turns.get(&image.serial).is_some_and(|it| it.is_acquired)
        {
            return;
        }
        let (actors, questions) = (&summary.books.actors, &summary.books.questions);
        let first =
            questions.entries.iter().find(|it| it.target == position).map(|it| questions.asker(it));
        let moved = |it: &Piece| if let Layout::Left(_, by) = it.layout { Some(by) } else { None };
        // A shader may only be able to reach it.
        let is_certain = |it: &ActorId| !matches!(actors.action(*it), Action::Shader(_));
        if let Some(by) = first.filter(is_certain).or(pieces.iter().find_map(moved)) {
            let conflict = Conflict {
                image: image.clone(),
                subresource: 0,
                problem: Problem::NotAcquired(actors.get(by)),
            };
            self.history.books.conflicts.push(conflict);
        }
    }

    #[inline(never)]
    pub fn add_semaphore(
        &mut self,
        handle: vk::Semaphore,
        is_shared: bool,
        initial_value: Option<u64>,
    ) {
        // Of two with one handle, there is no telling which is meant.
        let is_shared = is_shared || self.semaphores.contains_key(&handle);
        self.semaphores.insert(handle, Semaphore::new(is_shared, initial_value));
    }

    pub fn share_semaphore(&mut self, handle: vk::Semaphore) {
        self.semaphores.entry(handle).or_default().is_shared = true;
    }

    pub fn remove_semaphore(&mut self, handle: vk::Semaphore) {
        self.semaphores.remove(&handle);
    }

    /// Whether the signal that `wait` needs has yet to be followed.
    pub fn is_early(&self, wait: &SemaphoreUse) -> bool {
        self.semaphores.get(&wait.semaphore).is_some_and(|it| it.falls_short_of(wait.value))
    }

    /// A signal that can't be named may come after any work so far.
    fn signal_for(&mut self, wait: &SemaphoreUse) -> Signal {
        let known = self.semaphores.get_mut(&wait.semaphore).and_then(|it| it.wait(wait.value));
        known.unwrap_or_else(|| Signal::after_all(self.courses.iter()))
    }

    pub fn wait(&mut self, wait: &SemaphoreUse, batch: WorkPoint, site: Site) {
        let Signal { scopes, acquired } = self.signal_for(wait);
        if !self.history.books.wants.hazards {
            return;
        }
        let (second, course) = (Side::of_wait(wait.stages), self.course(batch.queue()));
        add_wait(
            course,
            scopes,
            second,
            Wait { semaphore: wait.semaphore, stages: wait.stages, site },
        );
        course.now.count += 1;
        let anchor = course.anchor(Standing::after(second));
        let Some(image) = acquired.filter(|it| !it.is_stale()) else { return };
        let (traces, actors) = self.traces(&image);
        for read in traces.flat_map(|it| it.iter_mut()).filter(|it| is_acquire(it, actors)) {
            (read.anchor, read.batch) = (anchor, Some(batch));
        }
    }

    /// With no queue, it is the host's.
    pub fn signal(&mut self, signal: &SemaphoreUse, queue: Option<u16>) {
        let scopes = queue
            .filter(|_| self.history.books.wants.hazards)
            .map(|queue| Signal::next_on(self.course(queue), signal.stages));
        if let Some(semaphore) = self.semaphores.get_mut(&signal.semaphore) {
            semaphore.signal(signal.value, scopes.unwrap_or_default());
        }
    }

    pub fn signal_fence(&mut self, queue: u16) {
        if self.history.books.wants.hazards {
            Signal::next_on(self.course(queue), vk::PipelineStageFlags2::ALL_COMMANDS);
        }
    }

    /// `fence` is `None` if a wait for it may not be seen.
    pub fn acquire(
        &mut self,
        image: &Shared<Image>,
        site: Site,
        semaphore: vk::Semaphore,
        fence: Option<vk::Fence>,
    ) {
        let turn = self.turns.entry(image.serial).or_default();
        let was_acquired = std::mem::replace(&mut turn.is_acquired, true);
        // The image comes back only after all that its last present waited for.
        let mut signal = turn.presented.clone();
        signal.acquired = Some(image.clone());
        let known = self.semaphores.get_mut(&semaphore);
        let is_seen = fence.is_some() && known.as_ref().is_none_or(|it| !it.is_shared);
        known.into_iter().for_each(|it| it.signal(0, signal.clone()));
        if was_acquired || !is_seen || !self.history.books.wants.hazards {
            return;
        }
        self.acquire_fences
            .extend(fence.filter(|it| *it != vk::Fence::null()).map(|it| (it, image.clone())));
        let mut read = Trace { by: self.admit(site, Action::Acquire(semaphore)), ..Trace::blank() };
        read.anchor.position.queue = DISPLAY;
        let position = self.target(image, &|_| false);
        for piece in &mut self.history.targets.at(position).pieces {
            piece.forget_accesses();
            *piece.traces.add() = read.clone();
        }
    }

    /// The host has seen `fence` signalled.
    pub fn observe(&mut self, fence: vk::Fence) {
        if let Some(image) = self.acquire_fences.remove(&fence) {
            let (traces, actors) = self.traces(&image);
            traces.for_each(|all| all.retain(|it| !is_acquire(it, actors)));
        }
    }

    /// Call once for a present, and then `present` for each of its images.
    pub fn wait_to_present(
        &mut self,
        waits: impl Iterator<Item = SemaphoreUse>,
        site: Site,
    ) -> Signal {
        self.presenter.timeline.clear();
        self.presenter.waits.clear();
        let mut all = Signal::default();
        for wait in waits {
            let signal = self.signal_for(&wait);
            all.join(&signal);
            add_wait(
                &mut self.presenter,
                signal.scopes,
                Side::ALL,
                Wait { semaphore: wait.semaphore, stages: wait.stages, site },
            );
        }
        all
    }

    pub fn present(
        &mut self,
        image: &Shared<Image>,
        site: Site,
        is_complete: &dyn Fn(WorkPoint) -> bool,
    ) {
        let Some(grid) = image.grid else { return };
        self.target(image, is_complete);
        let (by, wants) = (self.admit(site, Action::Present), self.history.books.wants);
        let need = Need { order: Side::ALL, memory: Side::ALL.without_kinds(), kind: Kinds::ALL };
        let (texels, from) = (Texels::ALL, Vantage::Here);
        let probe =
            Probe { by, kind: None, is_write: true, texels, need, from, follows_read: false };
        swap(&mut self.history.books.course, &mut self.presenter);
        self.history.for_each_piece(image, grid.whole(), |books, at, piece| {
            if let Layout::Left(ImageLayout::SHARED_PRESENT_KHR, _)
            | Layout::Stated(ImageLayout::SHARED_PRESENT_KHR, _) = piece.layout
            {
                return;
            }
            books.state_layout(at, piece, ImageLayout::PRESENT_SRC_KHR, by);
            piece.traces.retain(|it| !is_acquire(it, &books.actors));
            books.probe(at, piece, &probe);
            if wants.contents() {
                books.affect(at, piece, Effect::Read, by, None);
            }
        });
        swap(&mut self.history.books.course, &mut self.presenter);
    }

    /// The display has the image again, or with `is_acquired` has not taken it after all.
    pub fn hand_back(
        &mut self,
        image: &Shared<Image>,
        is_acquired: bool,
        presented: Option<&Signal>,
    ) {
        let turn = self.turns.entry(image.serial).or_default();
        turn.is_acquired = is_acquired;
        presented.into_iter().for_each(|it| turn.presented.clone_from(it));
    }
}

fn is_acquire(trace: &Trace, actors: &Actors) -> bool {
    matches!(actors.action(trace.by), Action::Acquire(_))
}

/// Without `created_by`, nothing is known of the image.
fn start(piece: &mut Piece, image: &Image, created_by: Option<ActorId>) {
    piece.forget();
    if let Some(by) = created_by {
        piece.layout = Layout::Left(image.initial_layout, by);
        if image.initial_layout == ImageLayout::UNDEFINED {
            piece.contents = Contents::never_written();
        }
    }
}

fn add_wait(course: &mut Course, scopes: Scopes, second: Side, wait: Wait) {
    course.timeline.wait(&scopes, second);
    course.waits.drain(..course.waits.len().saturating_sub(MOST_BARRIERS_NAMED));
    course.waits.push_back((wait, scopes));
}
