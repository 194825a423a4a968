//! Passes as wgpu makes them: multisampled with a resolve, loaded again, with read-only depth,
//! and on one mip level and layer. The size changes every few frames, as in a resized window.

use std::error::Error;

use wgpu::{LoadOp, Operations, StoreOp, TextureFormat, TextureView};

const COLOR: TextureFormat = TextureFormat::Rgba8Unorm;
const DEPTH: TextureFormat = TextureFormat::Depth24PlusStencil8;
const SHADER: &str = "
    @vertex fn vertex(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
        return vec4f(f32(i & 1) - 0.5, f32(i >> 1) - 0.5, 0.5, 1);
    }
    @fragment fn fragment() -> @location(0) vec4f { return vec4f(1); }";

/// The second mip level and layer of a new texture, unless it is multisampled.
fn target(device: &wgpu::Device, format: TextureFormat, width: u32, samples: u32) -> TextureView {
    let last = u32::from(samples == 1);
    let texture = device.create_texture(&wgpu::TextureDescriptor {
        label: Some("target"),
        size: wgpu::Extent3d {
            width: width << last,
            height: 48 << last,
            depth_or_array_layers: last + 1,
        },
        mip_level_count: last + 1,
        sample_count: samples,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage: wgpu::TextureUsages::RENDER_ATTACHMENT | wgpu::TextureUsages::TEXTURE_BINDING,
        view_formats: &[],
    });
    texture.create_view(&wgpu::TextureViewDescriptor {
        dimension: Some(wgpu::TextureViewDimension::D2),
        base_mip_level: last,
        base_array_layer: last,
        ..Default::default()
    })
}

fn pipeline(device: &wgpu::Device, samples: u32, writes_depth: bool) -> wgpu::RenderPipeline {
    let source = wgpu::ShaderSource::Wgsl(SHADER.into());
    let module = &device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source });
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: None,
        layout: None,
        vertex: wgpu::VertexState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            buffers: &[],
        },
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            targets: &[Some(COLOR.into())],
        }),
        primitive: Default::default(),
        depth_stencil: Some(wgpu::DepthStencilState {
            format: DEPTH,
            depth_write_enabled: writes_depth,
            depth_compare: wgpu::CompareFunction::LessEqual,
            stencil: Default::default(),
            bias: Default::default(),
        }),
        multisample: wgpu::MultisampleState { count: samples, ..Default::default() },
        multiview: None,
        cache: None,
    })
}

fn operations<V: Default>(clears: bool) -> Operations<V> {
    let load = if clears { LoadOp::Clear(V::default()) } else { LoadOp::Load };
    Operations { load, store: StoreOp::Store }
}

fn main() -> Result<(), Box<dyn Error>> {
    let instance = wgpu::Instance::new(&wgpu::InstanceDescriptor {
        // Names and labels, without Khronos' layer.
        flags: wgpu::InstanceFlags::DEBUG,
        ..Default::default()
    });
    let adapter = pollster::block_on(instance.request_adapter(&Default::default()))?;
    let (device, queue) = pollster::block_on(adapter.request_device(&Default::default()))?;
    let pipelines = [(4, true), (1, true), (1, false)]
        .map(|(samples, writes)| pipeline(&device, samples, writes));

    for width in [64, 80, 33] {
        let [many_colors, many_depths, color, depth] =
            [(COLOR, 4), (DEPTH, 4), (COLOR, 1), (DEPTH, 1)]
                .map(|(format, samples)| target(&device, format, width, samples));
        let passes = [
            (&many_colors, Some(&color), &many_depths, true),
            (&color, None, &depth, true),
            (&color, None, &depth, false),
        ];
        for _frame in 0..3 {
            let mut encoder = device.create_command_encoder(&Default::default());
            for ((view, resolve_target, depth, writes_depth), pipeline) in
                passes.into_iter().zip(&pipelines)
            {
                let ops = operations(resolve_target.is_some());
                let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
                    label: Some("triangle"),
                    color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                        view,
                        depth_slice: None,
                        resolve_target,
                        ops,
                    })],
                    depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                        view: depth,
                        depth_ops: writes_depth.then(|| operations(true)),
                        stencil_ops: writes_depth.then(|| operations(true)),
                    }),
                    ..Default::default()
                });
                pass.set_pipeline(pipeline);
                pass.draw(0..3, 0..1);
            }
            queue.submit([encoder.finish()]);
        }
    }
    device.poll(wgpu::PollType::wait_indefinitely())?;
    println!("rendered on {}", adapter.get_info().name);
    Ok(())
}
