/** What `import … from 'broadsheet'` gives, in Node and in browsers. */
export type * from '../public';
export type * from './types';
export type * from './blocks/values';
export type { Brand, Resolved, Settings } from '../compiler/types';
export type { Message, Plan } from '../templating/plan';
export type { PersonalizeOptions } from '../templating/personalize';
export type { ExportOptions } from '../templating/export';

export { CompileError } from '../compiler/problems';
export { SOCIAL_ICON_STYLES } from '../compiler/renderers/social-styles';
export * from './blocks/built-in';
export * from './blocks/factories';
export { checkEmail } from './check';
export { createDefaultTemplateContent } from './content';
export { escapeAttr, escapeHtml } from './escape';
export { parseBlocks, serializeBlocks } from './markup';
export { compileEmail, renderToHtml, renderToMjml } from './render';
export { renderBlock } from './render-block';
export { DIALECTS, exportEmail, personalize } from './send';
export { DEFAULT_SOCIAL_ICONS_BASE_URL, SOCIAL_PLATFORMS } from './social';
