import { block, image } from '../support/markup';
import { email } from './helpers';

function withTemplate( shell, modules, content ) {
	const template = { version: 1, shell, modules, colors: [], schemes: [], inlinesCss: true };
	const edge = ( name ) => block( `broadsheet/template-${ name }`, { template: 'a' } );
	return email( edge( 'start' ) + content + edge( 'end' ), { resolved: { templates: { a: template } } } );
}

test( 'our blocks fit inside the padding around the modules, and take their class', async () => {
	const shell =
		'<table width="600" cellpadding="24"><tr><td><div style="padding:0 6px"><broadsheet-slot></broadsheet-slot></div></td></tr></table>';
	const modules = [ 'wrap', 'wide', 'wrap' ].map( ( name ) => ( {
		label: name,
		html: `<table class="${ name }"></table>`,
	} ) );
	const { $ } = await withTemplate( shell, modules, image( 'https://example.test/a.png', { width: '900px' } ) );
	expect( $( 'table.wrap img' ).attr( 'width' ) ).toBe( '540' );
} );

test( 'an inline !important still outranks a media query', async () => {
	const shell =
		'<style>p{color:red}</style><p style="width:32px !important">A</p><broadsheet-slot></broadsheet-slot>';
	const { $ } = await withTemplate( shell, [], '' );
	expect( $( 'p' ).attr( 'style' ) ).toMatch( /color: ?red.*width: ?32px !important$/ );
} );
