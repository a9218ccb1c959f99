import { Buffer, BufferUsage, Geometry, Mesh, Shader, type TextureSource } from 'pixi.js';
import { CELLS } from './art/catalogue.ts';
import { WORDS_PER_QUAD, WORDS_PER_VERTEX, type Quads } from './quads.ts';

const VERTEX = `#version 300 es
in vec2 aPosition; in vec2 aUv; in vec4 aMult; in vec4 aAdd;
uniform vec2 uCanvas;
out vec2 vUv; out vec4 vMult; flat out vec4 vAdd;
void main() {
  vUv = aUv; vMult = aMult; vAdd = aAdd;
  gl_Position = vec4((aPosition / uCanvas * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}`;

/** Sprites get a multiply and an add colour in one draw call, which Pixi's own batcher cannot do. */
const TINTED = `
  vec4 texel = texture(uAtlas, vUv, -0.3);
  colour = texel * vMult + vec4(vAdd.rgb * texel.a, 0.0);`;

const FRAGMENTS = {
  tinted: TINTED,
  eroded: `${TINTED}
    vec2 fromMiddle = (vUv - uIceCell.xy) / uIceCell.z * 2.0 - 1.0;
    float strength = 1.0 - length(fromMiddle) + (texture(uNoise, fromMiddle * 0.45).g - 0.5) * 0.3;
    float margin = strength - (vAdd.a * 1.36 - 0.2);
    colour = mix(vec4(vMult.rgb * colour.a, colour.a), colour, clamp(margin * 22.0, 0.0, 1.0)) * clamp(margin * 120.0, 0.0, 1.0);`,
  // With the multiply blend and no alpha, this gives beneath × (1 + light).
  light: `colour = vec4(vMult.rgb * pow(smoothstep(1.0, 0.0, length(vUv * 2.0 - 1.0)), vAdd.r * 3.0 + 0.01), 0.0);`,
};

function fragment(body: string): string {
  return `#version 300 es
precision highp float;
in vec2 vUv; in vec4 vMult; flat in vec4 vAdd;
uniform sampler2D uAtlas; uniform sampler2D uNoise; uniform vec3 uIceCell;
out vec4 colour;
void main() { ${body} }`;
}

const CORNERS = [0, 1, 2, 0, 2, 3];
const STRIDE = WORDS_PER_VERTEX * 4;

export interface Textures {
  readonly uAtlas: TextureSource;
  readonly uNoise: TextureSource;
}

/** Draws a list of quads in one call. */
export class QuadMesh {
  readonly mesh: Mesh<Geometry, Shader>;
  private readonly shader: Shader;
  private readonly vertices = new Buffer({
    data: new Float32Array(WORDS_PER_QUAD),
    usage: BufferUsage.VERTEX | BufferUsage.COPY_DST,
    shrinkToFit: false,
  });
  private readonly indices = new Buffer({
    data: new Uint32Array(CORNERS),
    usage: BufferUsage.INDEX | BufferUsage.COPY_DST,
    shrinkToFit: false,
  });
  private pattern = new Uint32Array(0);

  constructor(
    private readonly quads: Quads,
    kind: keyof typeof FRAGMENTS,
    textures: Textures,
  ) {
    const buffer = this.vertices;
    const geometry = new Geometry({
      attributes: {
        aPosition: { buffer, format: 'float32x2', stride: STRIDE, offset: 0 },
        aUv: { buffer, format: 'float32x2', stride: STRIDE, offset: 8 },
        aMult: { buffer, format: 'unorm8x4', stride: STRIDE, offset: 16 },
        aAdd: { buffer, format: 'unorm8x4', stride: STRIDE, offset: 20 },
      },
      indexBuffer: this.indices,
    });
    const frame = {
      uCanvas: { type: 'vec2<f32>', value: [1, 1] },
      uIceCell: { type: 'vec3<f32>', value: Object.values(CELLS.ice) },
    };
    this.shader = Shader.from({
      gl: { vertex: VERTEX, fragment: fragment(FRAGMENTS[kind]) },
      resources: { ...textures, frame },
    });
    this.mesh = new Mesh({ geometry, shader: this.shader });
    if (kind === 'light') this.mesh.blendMode = 'multiply';
  }

  upload(canvas: { width: number; height: number }): void {
    const { floats, length } = this.quads;
    this.mesh.visible = length > 0;
    if (length === 0) return;
    const corners = (length / WORDS_PER_QUAD) * CORNERS.length;
    if (corners > this.pattern.length) {
      this.pattern = new Uint32Array(2 * corners).map(
        (_, i) => 4 * Math.floor(i / CORNERS.length) + CORNERS[i % CORNERS.length],
      );
    }
    this.vertices.data = floats.subarray(0, length);
    if (corners !== this.indices.data.length) this.indices.data = this.pattern.subarray(0, corners);
    this.shader.resources.frame.uniforms.uCanvas = [canvas.width, canvas.height];
  }
}
