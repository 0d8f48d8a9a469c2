import builtIn from '../../blocks/defaults.json';
import type { BlockDefaults, TemplateDefaults } from '../public';

/** What new blocks and emails look like in the packaged theme. PHP reads the same file. */
export const DEFAULT_BLOCK_DEFAULTS = builtIn.blocks as BlockDefaults;
export const DEFAULT_TEMPLATE_DEFAULTS: TemplateDefaults = builtIn.template;
