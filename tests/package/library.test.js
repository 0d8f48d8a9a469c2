/** The built library, through the package's own exports. */
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import * as library from 'broadsheet';
import mjml2html from 'mjml-browser';
import { everyBlock } from '../support/factories.js';

const { checkEmail, compileEmail, createCustomBlock, exportEmail, personalize, renderToHtml } = library;
const { parseBlocks, serializeBlocks } = library;

const paragraph = ( content, values ) => library.createParagraphBlock( { content, ...values } );
const rawHtml = ( content, values ) => library.createHtmlBlock( { content, ...values } );
const codes = ( { warnings } ) => warnings.map( ( { code } ) => code );
const images = ( html ) => [ ...html.matchAll( /<img [^>]*src="([^"]*)"/g ) ].map( ( [ , src ] ) => src );

const rules = { match: 'all', groups: [ { match: 'all', rules: [ { field: 'vip', operator: 'is_set' } ] } ] };
const forVips = { metadata: { broadsheet: { rules } } };
const otherwise = { metadata: { broadsheet: { otherwise: true } } };

describe( 'content', () => {
	test( 'markup, blocks and JSON give one email', async () => {
		const content = readFileSync( 'tests/fixtures/every-block.html', 'utf8' );
		const html = await renderToHtml( content );
		assert.equal( await renderToHtml( parseBlocks( content ) ), html );
		assert.equal( await renderToHtml( { version: 1, content, settings: [] } ), html );
	} );

	test( 'the settings option is merged over the JSON’s', async () => {
		const json = library.createDefaultTemplateContent( 'Verdana', { width: 640, preheaderText: 'Soon' } );
		const email = await compileEmail(
			{ ...json, content: serializeBlocks( [ paragraph( 'A' ) ] ) },
			{ settings: { subject: 'News', brand: { pageColor: '#123456' } } }
		);
		assert.deepEqual( [ email.subject, email.preheader ], [ 'News', 'Soon' ] );
		assert.match( email.mjml, /font-family="Verdana"[^]*<mj-body width="640px" background-color="#123456"/ );
	} );

	test( 'a theme that was not given is told of', async () => {
		const warnings = [];
		const json = { version: 1, content: 'A', settings: { theme: 'night' } };
		await renderToHtml( json, { onWarning: ( warning ) => warnings.push( warning ) } );
		assert.deepEqual( codes( { warnings } ), [ 'theme-not-given' ] );
		const themed = await compileEmail( json, { theme: { styles: { color: { text: '#123456' } } } } );
		assert.deepEqual( codes( themed ), [] );
		assert.match( themed.html, /color:#123456/ );
	} );

	test( 'faulty markup gets the same warnings when options rewrite it', async () => {
		const markup = '<!-- wp:paragraph {"a":} --><p>A</p><!-- /wp:paragraph --><!-- wp:group --><div>B';
		const [ plain, rewritten ] = [
			await compileEmail( markup ),
			await compileEmail( markup, { allowHtmlBlocks: false } ),
		];
		assert.deepEqual( codes( plain ), [ 'unclosed-block', 'invalid-attributes' ] );
		assert.deepEqual( rewritten, plain );
	} );

	test( 'renderBlock gives sections that stand in another document', async () => {
		const sections = await library.renderBlock( paragraph( 'Alone' ), {
			settings: { brand: { bodyFont: 'Verdana' } },
		} );
		assert.match( sections, /^\s*<mj-(?:section|wrapper)[^]*<\/mj-(?:section|wrapper)>\n$/ );
		const { html } = await mjml2html( `<mjml><mj-body>${ sections }</mj-body></mjml>`, { fonts: {} } );
		assert.match( html, /font-family:Verdana;font-size:16px[^]*Alone/ );
		assert.equal( await library.renderBlock( rawHtml( '' ) ), '' );
	} );
} );

describe( 'fonts', () => {
	const inter = { name: 'Inter', url: 'https://example.test/css?family=Inter&v=$&1' };
	const lora = { name: 'Lora Text', url: 'https://example.test/lora.woff2', fallback: 'Georgia, serif' };

	test( 'those in use load, in every form of the email', async () => {
		const email = await compileEmail( [ paragraph( 'A' ), paragraph( 'B', { fontFamily: 'Lora Text' } ) ], {
			settings: { subject: 'For {{ name }}', brand: { bodyFont: 'Inter' } },
			customFonts: [ inter, lora, { name: 'Unused', url: 'https://example.test/unused.css' } ],
		} );
		const href = 'href="https://example.test/css?family=Inter&amp;v=$&amp;1"';
		for ( const html of [ email.html, personalize( email, {} ).html, exportEmail( email, 'liquid' ).html ] ) {
			assert.ok( html.includes( `<!--[if !mso]><!--><link rel="stylesheet" ${ href }><style>@font-face` ) );
			assert.match( html, /font-family:'Lora Text',Georgia,serif/ );
			assert.match( html, /font-family:Inter,Arial,sans-serif/ );
			assert.doesNotMatch( html, /unused/ );
		}
		assert.ok( email.mjml.includes( `<mj-font name="Inter" ${ href } />` ) );
	} );

	test( 'the fallback follows a font named alone, wherever that is', async () => {
		const blocks = [
			paragraph( 'Write font-family: Prose;', { fontFamily: 'One' } ),
			paragraph( 'B', { fontFamily: 'Two, Tahoma' } ),
			rawHtml( '<style>b{font-family:"Three"}</style><p style="font-family:&quot;Four&quot;"><b>C</b></p>' ),
		];
		const html = await renderToHtml( blocks, {
			defaultFallbackFont: '"Times New Roman", serif',
			settings: { brand: { bodyFont: 'Five' } },
		} );
		for ( const name of [ 'One', 'Three', 'Four', 'Five' ] ) {
			assert.match( html, new RegExp( `font-family:${ name },'Times New Roman',serif[;"]` ) );
		}
		assert.match( html, /font-family:Two,Tahoma[;"]/ );
		assert.match( html, /Write font-family: Prose;/ );
		assert.match( html, /\[if mso\]><style>[^{]*\{font-family:'Times New Roman',serif/ );
	} );
} );

test( 'allowHtmlBlocks: false leaves them out at any depth, and keeps an "otherwise" after one', async () => {
	const blocks = [
		library.createSectionBlock( { children: [ rawHtml( 'Secret {% broken' ) ] } ),
		...parseBlocks( '<!-- wp:block {"ref":7} /-->' ),
		rawHtml( 'Secret', forVips ),
		paragraph( 'Others', otherwise ),
	];
	const resolved = { patterns: { 7: serializeBlocks( [ rawHtml( 'Secret' ) ] ) } };
	const email = await compileEmail( blocks, { allowHtmlBlocks: false, resolved } );
	assert.doesNotMatch( JSON.stringify( email ), /Secret/ );
	assert.deepEqual( codes( email ), [ 'html-not-allowed' ] );
	assert.match( personalize( email, {} ).text, /Others/ );
	assert.doesNotMatch( personalize( email, { vip: 'yes' } ).text, /Others/ );
} );

describe( 'custom blocks', () => {
	const fields = [ { key: 'code', type: 'text', default: 'TEN' } ];
	const coupon = { type: 'coupon', name: 'Coupon', fields, template: '<p>Defined {{ code }}</p>' };
	const saved = createCustomBlock( 'coupon', {}, { renderedHtml: '<p>Saved</p>' } );
	const textOf = async ( options, block = saved ) => ( await compileEmail( [ block ], options ) ).text.trim();

	test( 'the callback comes first, then the definition, then renderedHtml', async () => {
		const renderCustomBlock = async ( { customType, fieldValues } ) =>
			`<p>${ customType } ${ fieldValues.code }</p>`;
		assert.equal( await textOf( { renderCustomBlock, customBlocks: [ coupon ] } ), 'coupon TEN' );
		assert.equal(
			await textOf( { renderCustomBlock: async () => null, customBlocks: [ coupon ] } ),
			'Defined TEN'
		);
		assert.equal( await textOf( { allowHtmlBlocks: false } ), 'Saved' );
	} );

	test( 'with none of them, it is left out and named', async () => {
		const blocks = [ paragraph( 'A' ), createCustomBlock( 'coupon' ) ];
		assert.match(
			( await compileEmail( blocks ) ).warnings[ 0 ].message,
			/^broadsheet-custom\/coupon: .* left out/
		);
		const finding = ( await checkEmail( blocks ) ).find( ( { rule } ) => rule === 'unrenderable-block' );
		assert.deepEqual( [ finding.severity, finding.block ], [ 'error', 'broadsheet-custom/coupon' ] );
	} );

	test( 'the callback runs once a block, whose HTML is cleaned and keeps its condition', async () => {
		const calls = [];
		const email = await compileEmail( [ createCustomBlock( 'coupon', { code: 'a\\"-->' }, forVips ) ], {
			renderCustomBlock( { fieldValues } ) {
				calls.push( fieldValues );
				return '<script>bad()</script><!-- /wp:html --><p>For {{ vip }}</p>';
			},
		} );
		assert.deepEqual( calls, [ { code: 'a\\"-->' } ] );
		assert.doesNotMatch( email.html, /bad\(\)/ );
		assert.match( personalize( email, { vip: 'Ada' } ).text, /For Ada/ );
		assert.doesNotMatch( personalize( email, {} ).text, /For/ );
	} );

	test( 'a callback that fails names the block', async () => {
		const cause = new Error( 'No stock' );
		const failure = { name: 'CompileError', message: /broadsheet-custom\/coupon.*No stock/, cause };
		await assert.rejects( textOf( { renderCustomBlock: () => Promise.reject( cause ) } ), failure );
		await assert.rejects( textOf( { renderCustomBlock: () => 5 } ), /must give a string/ );
	} );

	test( 'a renderer runs when it is passed, and a site’s script never does', async () => {
		const [ card ] = parseBlocks( '<!-- wp:shop/card /-->' );
		const render = ( { attributes }, email ) => email.text( attributes.title );
		const renderers = { 'shop/card': { render, attributes: { title: { type: 'string', default: 'Card' } } } };
		assert.equal( await textOf( { renderers }, card ), 'Card' );
		const resolved = { renderers: { 'shop/card': { hash: 'a', attributes: {}, source: 'throw 1' } } };
		await assert.rejects( textOf( { resolved }, card ), {
			problem: { code: 'missing-renderer', block: 'shop/card' },
		} );
	} );
} );

describe( 'social icons', () => {
	const icons = library.SOCIAL_PLATFORMS.map( ( platform ) => ( { platform, url: 'https://example.test/' } ) );
	const plain = [ library.createSocialIconsBlock( { icons: [ icons[ 7 ] ] } ) ];

	test( 'each style and platform has its address', async () => {
		const blocks = library.SOCIAL_ICON_STYLES.map( ( iconStyle ) =>
			library.createSocialIconsBlock( { icons, iconStyle } )
		);
		const files = library.SOCIAL_ICON_STYLES.flatMap( ( style ) =>
			icons.map( ( { platform } ) => `${ style }/${ platform }.png` )
		);
		assert.deepEqual(
			images( await renderToHtml( blocks, { socialIconsBaseUrl: 'https://cdn.example.test/i/' } ) ),
			files.map( ( file ) => `https://cdn.example.test/i/${ file }` )
		);
		assert.ok( files.every( ( file ) => existsSync( `assets/social/${ file }` ) ) );
	} );

	test( 'the site hosts them by default, and with no site they are text', async () => {
		const siteUrl = 'https://example.test/blog';
		const sources = async ( options ) => images( await renderToHtml( plain, options ) );
		assert.deepEqual( await sources( { siteUrl } ), [
			`${ siteUrl }${ library.DEFAULT_SOCIAL_ICONS_BASE_URL }/circle/mail.png`,
		] );
		assert.deepEqual( await sources( { siteUrl, socialIconsBaseUrl: '/i' } ), [
			`${ siteUrl }/i/circle/email.png`,
		] );
		const email = await compileEmail( plain );
		assert.deepEqual( [ images( email.html ), codes( email ) ], [ [], [ 'no-icon-host' ] ] );
	} );
} );

describe( 'factories', () => {
	test( 'their values reach the email', async () => {
		const { html, text } = await compileEmail( everyBlock, { siteUrl: 'https://example.test' } );
		for ( const words of [
			'title',
			'Three',
			'Press',
			'Inside',
			'Own HTML',
			'Shop',
			'Right',
			'Narrow',
			'Teapot',
		] ) {
			assert.match( text, new RegExp( words, 'i' ) );
		}
		for ( const css of [
			'3px solid #cc0000',
			'height:37px',
			'#003300',
			"'Open Sans'",
			'text-align:right',
			'v.png',
		] ) {
			assert.ok( html.includes( css ), css );
		}
	} );

	test( 'values are merged over defaults at every depth', () => {
		const defaults = { button: { textColor: '#ffffff', buttonPadding: { top: 1, left: 2 } } };
		const { style } = library.createButtonBlock( { buttonPadding: { top: 9 } }, defaults ).innerBlocks[ 0 ].attrs;
		assert.deepEqual( style, { color: { text: '#ffffff' }, spacing: { padding: { top: '9px', left: '2px' } } } );
	} );
} );

test( 'a stored email is personalised and exported', async () => {
	const compiled = await compileEmail( [ paragraph( 'Hi {{ recipient.first_name }}' ) ] );
	const email = JSON.parse( JSON.stringify( compiled ) );
	assert.match( personalize( email, { recipient: { first_name: '<Ada>' } } ).html, /Hi &lt;Ada&gt;/ );
	assert.match( exportEmail( email, 'mailchimp' ).html, /Hi \*\|FNAME\|\*/ );
	const fields = { 'recipient.first_name': 'MMERGE5' };
	assert.match( exportEmail( email, 'mailchimp', { fields } ).text, /Hi \*\|MMERGE5\|\*/ );
} );

test( 'checks give paths in the original content, and take your rules', async () => {
	const findings = await checkEmail( [ rawHtml( 'A' ), paragraph( '{{ city }}', { fontSize: 9 } ) ], {
		allowHtmlBlocks: false,
		data: { city: 'Bath' },
		rules: [ { id: 'mine', check: () => [ { message: 'No.' } ] } ],
	} );
	assert.deepEqual(
		findings.map( ( { rule, path } ) => [ rule, path ] ),
		[
			[ 'missing-unsubscribe', undefined ],
			[ 'unrenderable-block', undefined ],
			[ 'small-text', '1' ],
			[ 'mine', undefined ],
		]
	);
	const [ broken ] = await checkEmail( '<!-- wp:group {"a":1', { allowHtmlBlocks: false } );
	assert.deepEqual( [ broken.rule, broken.severity ], [ 'unrenderable-block', 'error' ] );
} );

test( 'escaping covers both kinds of quotes', () => {
	assert.equal( library.escapeHtml( `<a b="c">'&` ), '&lt;a b=&quot;c&quot;&gt;&#x27;&amp;' );
	assert.equal( library.escapeAttr( `"'` ), '&quot;&#x27;' );
} );

test( 'bad input is named', async () => {
	const loop = { blockName: 'core/group', attrs: {}, innerBlocks: [], innerContent: [ null ] };
	loop.innerBlocks.push( loop );
	const email = await compileEmail( 'A' );
	const withOptions = ( options ) => () => renderToHtml( 'A', options );
	for ( const [ call, message ] of [
		[ () => renderToHtml(), /“content” must be block markup, a list/ ],
		[ () => renderToHtml( '{"version":1,"content":""}' ), /JSON\.parse/ ],
		[ () => renderToHtml( { version: 2, content: '' } ), /“content.version” must be 1/ ],
		[
			() => renderToHtml( { version: 1, content: '', settings: { subject: 1 } } ),
			/settings.subject” must be text/,
		],
		[ () => renderToHtml( [ paragraph( 'A' ), 'B' ] ), /“content\[1\]” must be an object/ ],
		[ () => renderToHtml( [ { ...loop, innerBlocks: [] } ] ), /one null for each inner block/ ],
		[ () => renderToHtml( [ loop ] ), /core\/group: .*32/ ],
		[ () => renderToHtml( 'A'.repeat( 2 ** 21 + 1 ), { allowHtmlBlocks: false } ), /limit of 2 MB/ ],
		[ withOptions( null ), /“options” must be an object/ ],
		[ withOptions( { allowHTML: false } ), /no “options.allowHTML”.*allowHtmlBlocks/ ],
		[ withOptions( { allowHtmlBlocks: 'false' } ), /must be true or false/ ],
		[ withOptions( { customFonts: [ { name: 'A' } ] } ), /customFonts\[0\].url/ ],
		[ withOptions( { customFonts: [ { name: 'A', url: 'https://example.test/"><b>' } ] } ), /https:/ ],
		[ withOptions( { socialIconsBaseUrl: 'icons' } ), /a full address/ ],
		[ withOptions( { socialIconsBaseUrl: '/icons' } ), /unless siteUrl/ ],
		[ withOptions( { customBlocks: [ { type: 'a' } ] } ), /customBlocks\[0\].*“name”/ ],
		[ withOptions( { resolved: { patterns: { 1: 2 } } } ), /resolved.patterns.1” must be text/ ],
		[ () => library.renderBlock( '' ), /must be one block/ ],
		[ () => personalize( Promise.resolve( email ), {} ), /awaited result/ ],
		[ () => personalize( email ), /“data” must be an object/ ],
		[ () => exportEmail( email, 'chimp' ), /one of liquid, .*mailchimp/ ],
		[ () => library.createBlock( 'hero' ), /one of title, paragraph/ ],
		[ () => library.createTitleBlock( { level: 7 } ), /“title.level” must be a whole number/ ],
		[ () => library.createTitleBlock( {}, { 'core/heading': { level: 1 } } ), /short key, “title”/ ],
		[ () => library.createSocialIconsBlock( { icons: [ { platform: 'nope', url: '' } ] } ), /icons\[0\].platform/ ],
	] ) {
		await assert.rejects( async () => call(), { message } );
	}
} );
