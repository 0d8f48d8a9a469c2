import { contrast } from '../../src/compiler/design/color';
import { toPixels } from '../../src/compiler/design/length';
import { asOutlook, cssOf } from '../support/inspect';
import { block, button, buttons, column, columns, group, heading, item, list, paragraph } from '../support/markup';
import { email } from './helpers';

test.each( [
	[ '1.5rem', 24 ],
	[ '2em', 40 ],
	[ '12pt', 16 ],
	[ 'clamp(1rem, 1rem + ((1vw - 0.2rem) * 0.5), 2rem)', 17.4 ],
	[ 'min(6.5rem, 8vw)', 48 ],
	[ 'calc(100px / 4 - 5px)', 20 ],
	[ '50%', undefined ],
	[ 'calc(1px / 0)', undefined ],
	[ 'wide', undefined ],
] )( '%s is %s pixels', ( length, pixels ) => {
	expect( toPixels( length, 20 ) ).toBe( pixels );
} );

test( 'presets become literal values: the email theme’s, then the site’s, then WordPress’s', async () => {
	const presets = {
		'color|accent': 'rgb(1, 2, 3)',
		'color|primary': '#000000',
		'font-size|fluid': 'clamp(1rem, 10vw, 1.5rem)',
	};
	const attributes = {
		textColor: 'accent',
		backgroundColor: 'primary',
		borderColor: 'vivid-red',
		fontSize: 'fluid',
		style: {
			border: { width: '0.125rem' },
			spacing: { padding: { top: 'var:preset|spacing|50', left: '1.5rem' } },
		},
	};
	const { around } = await email( paragraph( 'Words', attributes ), { resolved: { presets } } );
	expect( cssOf( around( 'Words' ) ) ).toMatchObject( { color: '#010203', 'font-size': '24px' } );
	expect( around( 'Words' ).parent().attr( 'bgcolor' ) ).toBe( '#b03f1c' );
	expect( cssOf( around( 'Words' ).parent() ) ).toMatchObject( {
		padding: '24px 20px 16px 24px',
		border: '2px solid #cf2e2e',
	} );
} );

test( 'highlighted words keep their colour, and a translucent one is blended', async () => {
	const { around } = await email(
		paragraph(
			'<mark class="has-inline-color has-forest-color" style="background-color:rgba(0, 0, 0, 0.5)">Marked</mark>'
		)
	);
	expect( cssOf( around( 'Marked' ) ) ).toEqual( { color: '#1f4d3f', 'background-color': '#808080' } );
} );

test( 'an unknown colour is reported and leaves no white on white', async () => {
	const content =
		group( { style: { color: { background: '__BG_COLOR__' } }, textColor: 'white' }, heading( 'Title' ) ) +
		buttons( {}, button( 'Go', '/', { backgroundColor: 'white', textColor: 'nope' } ) );
	const { around, warnings } = await email( content );
	expect( warnings.map( ( warning ) => warning.detail ) ).toEqual( [ '__BG_COLOR__', 'nope' ] );
	for ( const text of [ 'Title', 'Go' ] ) {
		expect( contrast( cssOf( around( text ) ).color, '#ffffff' ) ).toBeGreaterThan( 4.5 );
	}
} );

test( 'a group’s styles reach the text, headings, links and buttons inside it', async () => {
	const elements = { link: { color: { text: '#111111' } }, button: { color: { background: '#222222' } } };
	const { around } = await email(
		group(
			{ textColor: 'forest', style: { elements, typography: { textTransform: 'uppercase' } } },
			heading( 'Title' ),
			paragraph( '<a href="/">Link</a>' ),
			buttons( {}, button( 'Go', '/' ) )
		)
	);
	expect( cssOf( around( 'Title' ) ) ).toMatchObject( {
		color: '#1f4d3f',
		'text-transform': 'uppercase',
		'font-size': '24px',
	} );
	expect( cssOf( around( 'Link' ) ).color ).toBe( '#111111' );
	expect( around( 'Go' ).parent().attr( 'bgcolor' ) ).toBe( '#222222' );
} );

test( 'brand styles replace the theme’s', async () => {
	const brand = {
		width: 700,
		pageColor: '#000001',
		contentColor: '#000002',
		textColor: '#000003',
		headingColor: '#000004',
		linkColor: '#000005',
		buttonColor: '#000006',
		buttonTextColor: '#000007',
		bodyFont: 'Verdana',
		headingFont: 'Tahoma',
	};
	const { $, around, html } = await email(
		heading( 'Title' ) + paragraph( '<a href="/">Link</a>' ) + buttons( {}, button( 'Go', '/' ) ),
		{ settings: { brand } }
	);
	expect( cssOf( $( 'body' ) )[ 'background-color' ] ).toBe( '#000001' );
	expect( html ).toContain( 'background-color:#000002;margin:0 auto;max-width:700px' );
	expect( cssOf( around( 'Title' ).parent() ) ).toMatchObject( { color: '#000003', 'font-family': 'Verdana' } );
	expect( cssOf( around( 'Title' ) ) ).toMatchObject( { color: '#000004', 'font-family': 'Tahoma' } );
	expect( [
		cssOf( around( 'Link' ) ).color,
		around( 'Go' ).parent().attr( 'bgcolor' ),
		cssOf( around( 'Go' ) ).color,
	] ).toEqual( [ '#000005', '#000006', '#000007' ] );
} );

test.each( [ 'Roboto', 'Open Sans', 'Lato', 'Ubuntu' ] )(
	'naming %s imports nothing, and Outlook gets the fallback',
	async ( font ) => {
		const { html, around } = await email( paragraph( 'Words' ) + heading( 'Title' ), {
			settings: { brand: { bodyFont: `"${ font }",Verdana,sans-serif`, headingFont: `${ font }, serif` } },
		} );
		expect( html ).not.toMatch( /googleapis|@import|<link/ );
		expect( cssOf( around( 'Words' ).parent() )[ 'font-family' ] ).toMatch(
			new RegExp( `^'?${ font }'?,Verdana,sans-serif$` )
		);
		expect( asOutlook( html ) ).toContain(
			`h6{font-family:Verdana,sans-serif!important}.${ around( 'Title' ).attr( 'class' ).split( ' ' )[ 0 ] }{font-family:Georgia,serif!important}`
		);
	}
);

test( 'text that Apple Mail detects keeps its colour', async () => {
	expect( ( await email( paragraph( '1 March' ) ) ).$( 'head' ).html() ).toContain(
		'a[x-apple-data-detectors]{color:inherit!important'
	);
} );

describe( 'right to left', () => {
	const content =
		list( [ item( 'بند' ) ] ) +
		columns( {}, column( {}, paragraph( 'أول' ) ), column( {}, paragraph( 'ثان' ) ) ) +
		block( 'quote', {}, `<blockquote>${ paragraph( 'قول' ) }</blockquote>` );

	test.each( [ { language: 'ar' }, { language: 'en', direction: 'rtl' } ] )(
		'%j reaches sections, alignment and indents',
		async ( settings ) => {
			const { $, html, around } = await email( content, { settings } );
			expect( $( 'html' ).attr() ).toMatchObject( { dir: 'rtl', lang: settings.language } );
			expect( html ).not.toContain( 'direction:ltr' );
			expect( cssOf( $( 'ul' ) )[ 'margin-right' ] ).toBe( '24px' );
			expect( cssOf( around( 'أول' ).parent() )[ 'text-align' ] ).toBe( 'right' );
			expect( cssOf( around( 'قول' ).parent() )[ 'border-right' ] ).toBeDefined();
		}
	);

	test( 'is not forced on an email that says otherwise', async () => {
		expect(
			( await email( content, { settings: { language: 'he', direction: 'ltr' } } ) ).$( 'html' ).attr( 'dir' )
		).toBe( 'ltr' );
	} );
} );

test( 'an option with no effect in an email is reported', async () => {
	expect( ( await email( paragraph( 'x', { dropCap: true } ) ) ).warnings ).toEqual( [
		{ code: 'ignored-option', block: 'core/paragraph', detail: 'dropCap' },
	] );
} );
