// glslangValidator -V lighting.frag -o lighting_input.frag.spv
// glslangValidator -V -DSAMPLED lighting.frag -o lighting_sampled.frag.spv
#version 450
#extension GL_EXT_samplerless_texture_functions : require

#ifdef SAMPLED
layout(binding = 0) uniform texture2D albedo;
#define READ_ALBEDO texelFetch(albedo, ivec2(gl_FragCoord.xy), 0)
#else
layout(input_attachment_index = 0, binding = 0) uniform subpassInput albedo;
#define READ_ALBEDO subpassLoad(albedo)
#endif

layout(location = 0) flat in vec3 light;
layout(location = 0) out vec4 result;

void main() {
    result = vec4(READ_ALBEDO.rgb * light, 1.0);
}
