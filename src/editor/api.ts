/** What add-ons' scripts get as window.broadsheet. Its types are in src/public. */
import { checkRule } from '../checks/run';
import { DEFAULT_BLOCK_DEFAULTS, DEFAULT_TEMPLATE_DEFAULTS } from '../defaults/built-in';
import type { ConditionDialog, TemplateEngine } from '../public';
import { checkEngine } from '../templating/engine-check';
import { addBehaviour } from './blocks/behaviour/registry';
import { setBlockDefaults, setTemplateDefaults } from './blocks/defaults';
import { restrictBlocks } from './blocks/offered';
import { addedRules } from './checks/run';
import { registerDataSource, registerDeclarativeBlock } from './declarative/registry';

import { addValidation } from './modules/library';

export type { ConditionDialog };

export const addedEngines = new Map< string, TemplateEngine >();
export const conditionDialogs: ConditionDialog[] = [];

export function publishApi(): void {
	window.broadsheet = {
		registerBlock: registerDeclarativeBlock,
		registerDataSource,
		registerTemplateEngine( engine ) {
			addedEngines.set( checkEngine( engine ).name, engine );
		},
		registerCheck( rule ) {
			addedRules.set( checkRule( rule ).id, rule );
		},
		registerConditionDialog( dialog ) {
			if ( typeof dialog?.openExternalDisplayConditionsDialog !== 'function' ) {
				throw new TypeError( 'A condition dialog needs openExternalDisplayConditionsDialog.' );
			}
			conditionDialogs.push( dialog );
		},
		configureBlock: addBehaviour,
		configureModules: addValidation,
		restrictBlocks,
		setBlockDefaults,
		setTemplateDefaults,
		DEFAULT_BLOCK_DEFAULTS,
		DEFAULT_TEMPLATE_DEFAULTS,
	};
}
