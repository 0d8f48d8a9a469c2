/** Compiled in a project that has this package and no other. */
import {
	BUTTON_BLOCK_DEFAULTS,
	checkEmail,
	compileEmail,
	CompileError,
	createBlock,
	createButtonBlock,
	createSocialIconsBlock,
	exportEmail,
	personalize,
	renderToHtml,
	type BlockBehaviour,
	type BroadsheetApi,
	type EmailJson,
	type EmailRenderer,
	type Finding,
	type RenderOptions,
} from 'broadsheet';

const render: EmailRenderer< { title: string } > = ( block, email ) => email.text( block.attributes.title );
const options: RenderOptions = {
	customFonts: [ { name: 'Inter', url: 'https://example.test/inter.css' } ],
	renderCustomBlock: async ( block ) => block.renderedHtml,
	renderers: { 'shop/card': { render } },
};
const json: EmailJson = { version: 1, content: '', settings: { brand: { width: 640 } } };

export const api: BroadsheetApi = window.broadsheet;
export const behaviour: BlockBehaviour = { contextActions: [ { label: 'Go', icon: 'star', onClick: () => {} } ] };
export const codeOf = ( error: unknown ) => error instanceof CompileError && error.problem.code === 'too-large';

export async function use(): Promise< [ string, string, string, Finding[] ] > {
	const email = await compileEmail( json, options );
	return [
		await renderToHtml( [ createButtonBlock( BUTTON_BLOCK_DEFAULTS ), createBlock( 'title', {}, { level: 1 } ) ] ),
		personalize( email, { recipient: {} } ).text,
		exportEmail( email, 'mailchimp' ).html,
		await checkEmail( '', { ...options, data: {} } ),
	];
}

// These show that the types are not "any".
// @ts-expect-error A number is no content.
renderToHtml( 1 );
// @ts-expect-error A button has no level.
createButtonBlock( { level: 2 } );
// @ts-expect-error There is no such style.
createSocialIconsBlock( { iconStyle: 'oval' } );
// @ts-expect-error A radius is a number.
export const radius: string | undefined = BUTTON_BLOCK_DEFAULTS.borderRadius;
