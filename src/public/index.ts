/** The package's published types. The code imports them from here, so they cannot drift from it. */
import type { Definition } from '../declarative/definition';
import type { TemplateEngine } from '../templating/engine';
import type { ExternalCondition } from '../templating/rules';
import type { BlockBehaviour } from './behaviour';
import type { CheckRule } from './checks';
import type { BlockDefaults, TemplateDefaults } from './defaults';
import type { ModuleValidation } from './modules';

export type * from './behaviour';
export type * from './checks';
export type * from './defaults';
export type * from './modules';
export type * from './renderer';
export type { Definition, ExternalCondition, TemplateEngine };

export interface DataSource {
	label: string;
	/** Gives values by field key, or null to change nothing. */
	onFetch: ( context: {
		fieldValues: Record< string, unknown >;
		blockId: string;
	} ) => Promise< Record< string, unknown > | null >;
}

export interface ConditionDialog {
	/** Call `onSelect` with the new condition, or with null to remove it. */
	openExternalDisplayConditionsDialog: (
		current: ExternalCondition | null,
		onSelect: ( condition: ExternalCondition | null ) => void,
		onCancel: () => void
	) => void;
	/** The label of the button that opens it. */
	getCategoryName?: () => string;
}

/** A call that gives false was skipped, and a notice says why. */
export interface BroadsheetApi {
	registerBlock: ( definition: Definition & { dataSource?: DataSource } ) => boolean;
	/** For a block from a folder, whose JSON can hold no function. */
	registerDataSource: ( type: string, source: DataSource ) => void;
	registerTemplateEngine: ( engine: TemplateEngine ) => void;
	/** A later one with the same id takes its place. */
	registerCheck: ( rule: CheckRule ) => void;
	registerConditionDialog: ( dialog: ConditionDialog ) => void;
	/** Before or after the block is registered with WordPress. A later call replaces the keys that it gives. */
	configureBlock: < Attributes = Record< string, unknown > >(
		name: string,
		behaviour: BlockBehaviour< Attributes >
	) => boolean;
	/** Each call adds its checks, and all must pass. */
	configureModules: ( validation: ModuleValidation ) => void;
	/** Takes names, "core/*" and "!core/html". Each call can only narrow what is offered. */
	restrictBlocks: ( rules: readonly string[] ) => boolean;
	/** Merged over those of earlier calls. */
	setBlockDefaults: ( defaults: BlockDefaults ) => boolean;
	setTemplateDefaults: ( defaults: TemplateDefaults ) => boolean;
	readonly DEFAULT_BLOCK_DEFAULTS: BlockDefaults;
	readonly DEFAULT_TEMPLATE_DEFAULTS: TemplateDefaults;
}

declare global {
	interface Window {
		broadsheet: BroadsheetApi;
	}
}
