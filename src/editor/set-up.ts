import { config } from '../client/config';
import { publishApi } from './api';
import { extendEveryBlock } from './blocks/every-block';
import { registerPackagedBlocks } from './blocks/packaged';
import { limitBlocksToEmail } from './blocks/supports';
import { registerDeclarativeBlock } from './declarative/registry';
import { registerFormBlock } from './form-blocks/register';
import { registerModuleBlock } from './modules/block';
import { restrictEditing } from './permissions/restrict-blocks';
import { setHost, type Host } from './store/host';
import { registerTagCompleter } from './tags/completer';
import { registerTagFormat } from './tags/format';
import { registerTemplateBlocks } from './template/register';

/** All that makes a block editor the email editor, whatever shell is around it. Call it before any block is registered. */
export function setUpEditor( host: Host ): void {
	setHost( host );
	limitBlocksToEmail();
	extendEveryBlock();
	registerTagFormat();
	registerTagCompleter();
	publishApi();
	registerPackagedBlocks();
	registerTemplateBlocks();
	registerModuleBlock();
	restrictEditing();
	config.definitions.forEach( registerDeclarativeBlock );
	config.formBlocks.forEach( registerFormBlock );
}
