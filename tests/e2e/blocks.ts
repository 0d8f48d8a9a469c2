/** The block editor's content, for tests of what happens to it. */
import { canvas } from './site';

/** The attributes of each block of that name, from the top down. */
export const attributesOf = ( page, name ) =>
	page.evaluate( ( wanted ) => {
		const editor = wp.data.select( 'core/block-editor' );
		const ids = editor.getClientIdsWithDescendants().filter( ( id ) => editor.getBlockName( id ) === wanted );
		return JSON.parse( JSON.stringify( ids.map( ( id ) => editor.getBlockAttributes( id ) ) ) );
	}, name );

/** As it would be saved. */
export const content = ( page ) => page.evaluate( () => wp.data.select( 'core/editor' ).getEditedPostContent() );

export const offered = ( page ) =>
	page.evaluate( () => [
		...new Set(
			wp.data
				.select( 'core/block-editor' )
				.getInserterItems()
				.map( ( { name } ) => name )
		),
	] );

export const selectBlock = ( page, name, index = 0 ) =>
	page.evaluate(
		( [ wanted, at ] ) => {
			const editor = wp.data.dispatch( 'core/block-editor' );
			editor.selectBlock( wp.data.select( 'core/block-editor' ).getBlocksByName( wanted )[ at ] );
			// Or the toolbar stays hidden.
			editor.stopTyping();
		},
		[ name, index ]
	);

export const press = ( page, name ) => page.getByRole( 'button', { name, exact: true } ).click();

export async function fromMenu( page, name ) {
	await page.getByRole( 'toolbar', { name: 'Block tools' } ).getByRole( 'button', { name: 'Options' } ).click();
	await page.getByRole( 'menuitem', { name } ).click();
}

export async function enterAfter( page, text ) {
	await canvas( page ).getByText( text, { exact: true } ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.press( 'Enter' );
}

export async function slash( page, title ) {
	await page.keyboard.type( `/${ title }` );
	await page
		.getByRole( 'option' )
		.filter( { hasText: new RegExp( `^${ title }$` ) } )
		.click();
}
